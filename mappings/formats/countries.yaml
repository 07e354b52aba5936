# ISO 3166 code, as in UNIMARC 102: MARC 21 country code. Of two with the same, the first is read back.
countries: {
  AD: an, AE: ts, AF: af, AG: aq, AI: am, AL: aa, AM: ai, AO: ao, AQ: ay, AR: ag, AS: as, AT: au,
  AU: at, AW: aw, AZ: aj, BA: bn, BB: bb, BD: bg, BE: be, BF: uv, BG: bu, BH: ba, BI: bd, BJ: dm,
  BL: sc, BM: bm, BN: bx, BO: bo, BQ: ca, BR: bl, BS: bf, BT: bt, BV: bv, BW: bs, BY: bw, BZ: bh,
  CA: xxc, CC: xb, CD: cg, CF: cx, CG: cf, CH: sz, CI: iv, CK: cw, CL: cl, CM: cm, CN: cc, CO: ck,
  CR: cr, CU: cu, CV: cv, CW: co, CX: xa, CY: cy, CZ: xr, DE: gw, DJ: ft, DK: dk, DM: dq, DO: dr,
  DZ: ae, EC: ec, EE: er, EG: ua, EH: ss, ER: ea, ES: sp, ET: et, FI: fi, FJ: fj, FK: fk, FM: fm,
  FO: fa, FR: fr, GA: go, GB: xxk, GD: gd, GE: gs, GF: fg, GG: gg, GH: gh, GI: gi, GL: gl, GM: gm,
  GN: gv, GP: gp, GQ: eg, GR: gr, GS: xs, GT: gt, GU: gu, GW: pg, GY: gy, HM: hm, HN: ho, HR: ci,
  HT: ht, HU: hu, ID: io, IE: ie, IL: is, IM: im, IN: ii, IO: bi, IQ: iq, IR: ir, IS: ic, IT: it,
  JE: je, JM: jm, JO: jo, JP: ja, KE: ke, KG: kg, KH: cb, KI: gb, KM: cq, KN: xd, KP: kn, KR: ko,
  KW: ku, KY: cj, KZ: kz, LA: ls, LB: le, LC: xk, LI: lh, LK: ce, LR: lb, LS: lo, LT: li, LU: lu,
  LV: lv, LY: ly, MA: mr, MC: mc, MD: mv, ME: mo, MF: st, MG: mg, MH: xe, MK: xn, ML: ml, MM: br,
  MN: mp, MP: nw, MQ: mq, MR: mu, MS: mj, MT: mm, MU: mf, MV: xc, MW: mw, MX: mx, MY: my, MZ: mz,
  NA: sx, NC: nl, NE: ng, NF: nx, NG: nr, NI: nq, NL: ne, NO: no, NP: np, NR: nu, NU: xh, NZ: nz,
  OM: mk, PA: pn, PE: pe, PF: fp, PG: pp, PH: ph, PK: pk, PL: pl, PM: xl, PN: pc, PR: pr, PT: po,
  PW: pw, PY: py, QA: qa, RE: re, RO: rm, RS: rb, RU: ru, RW: rw, SA: su, SB: bp, SC: se, SD: sj,
  SE: sw, SG: si, SH: xj, SI: xv, SK: xo, SL: sl, SM: sm, SN: sg, SO: so, SR: sr, SS: sd, ST: sf,
  SV: es, SX: sn, SY: sy, SZ: sq, TC: tc, TD: cd, TF: fs, TG: tg, TH: th, TJ: ta, TK: tl, TL: em,
  TM: tk, TN: ti, TO: to, TR: tu, TT: tr, TV: tv, TW: ch, TZ: tz, UA: un, UG: ug, US: xxu, UY: uy,
  UZ: uz, VA: vc, VC: xm, VE: ve, VG: vb, VI: vi, VN: vm, VU: nn, WF: wf, WS: ws, YE: ye, YT: ot,
  ZA: sa, ZM: za, ZW: rh, PS: wj, UM: up, SU: xxr, YU: yu, CS: cs, ZZ: vp, HK: cc, MO: cc,
  AX: fi, SJ: no, DD: gw
}

# Other MARC 21 codes that are read: obsolete ones, and parts of countries.
also_read: {ge: DE, wb: DE, us: US, uk: GB, cn: CA, ur: SU, hk: HK, mh: MO, gz: PS, uik: GB, xga: AU}
# The last letter of the code of a state, province or republic shows its country: nyu, enk, onc.
parts: {u: US, k: GB, c: CA, a: AU, r: SU}

# The countries of cataloguing agencies whose codes do not start with one, as DE-101 does.
agencies: {DLC: US, OCOLC: US, DNLM: US, DNAL: US, UK: GB, UKMGB: GB, CAOONL: CA, ABES: FR, BNF: FR, RUMORGB: RU}

# Both formats use the bibliographic language codes. These other and obsolete ones are read as them.
languages:
  {bod: tib, ces: cze, cym: wel, deu: ger, ell: gre, eus: baq, fas: per, fra: fre, hye: arm, isl: ice,
   kat: geo, mkd: mac, mri: mao, msa: may, mya: bur, nld: dut, ron: rum, slk: slo, sqi: alb, zho: chi,
   scc: srp, scr: hrv}

# Some catalogues use the three-letter codes of ISO 3166.
three_letters: {
  ABW: AW, AFG: AF, AGO: AO, AIA: AI, ALA: AX, ALB: AL, AND: AD, ARE: AE, ARG: AR, ARM: AM, ASM: AS, ATA: AQ,
  ATF: TF, ATG: AG, AUS: AU, AUT: AT, AZE: AZ, BDI: BI, BEL: BE, BEN: BJ, BES: BQ, BFA: BF, BGD: BD, BGR: BG,
  BHR: BH, BHS: BS, BIH: BA, BLM: BL, BLR: BY, BLZ: BZ, BMU: BM, BOL: BO, BRA: BR, BRB: BB, BRN: BN, BTN: BT,
  BVT: BV, BWA: BW, CAF: CF, CAN: CA, CCK: CC, CHE: CH, CHL: CL, CHN: CN, CIV: CI, CMR: CM, COD: CD, COG: CG,
  COK: CK, COL: CO, COM: KM, CPV: CV, CRI: CR, CUB: CU, CUW: CW, CXR: CX, CYM: KY, CYP: CY, CZE: CZ, DEU: DE,
  DJI: DJ, DMA: DM, DNK: DK, DOM: DO, DZA: DZ, ECU: EC, EGY: EG, ERI: ER, ESH: EH, ESP: ES, EST: EE, ETH: ET,
  FIN: FI, FJI: FJ, FLK: FK, FRA: FR, FRO: FO, FSM: FM, GAB: GA, GBR: GB, GEO: GE, GGY: GG, GHA: GH, GIB: GI,
  GIN: GN, GLP: GP, GMB: GM, GNB: GW, GNQ: GQ, GRC: GR, GRD: GD, GRL: GL, GTM: GT, GUF: GF, GUM: GU, GUY: GY,
  HKG: HK, HMD: HM, HND: HN, HRV: HR, HTI: HT, HUN: HU, IDN: ID, IMN: IM, IND: IN, IOT: IO, IRL: IE, IRN: IR,
  IRQ: IQ, ISL: IS, ISR: IL, ITA: IT, JAM: JM, JEY: JE, JOR: JO, JPN: JP, KAZ: KZ, KEN: KE, KGZ: KG, KHM: KH,
  KIR: KI, KNA: KN, KOR: KR, KWT: KW, LAO: LA, LBN: LB, LBR: LR, LBY: LY, LCA: LC, LIE: LI, LKA: LK, LSO: LS,
  LTU: LT, LUX: LU, LVA: LV, MAC: MO, MAF: MF, MAR: MA, MCO: MC, MDA: MD, MDG: MG, MDV: MV, MEX: MX, MHL: MH,
  MKD: MK, MLI: ML, MLT: MT, MMR: MM, MNE: ME, MNG: MN, MNP: MP, MOZ: MZ, MRT: MR, MSR: MS, MTQ: MQ, MUS: MU,
  MWI: MW, MYS: MY, MYT: YT, NAM: NA, NCL: NC, NER: NE, NFK: NF, NGA: NG, NIC: NI, NIU: NU, NLD: NL, NOR: NO,
  NPL: NP, NRU: NR, NZL: NZ, OMN: OM, PAK: PK, PAN: PA, PCN: PN, PER: PE, PHL: PH, PLW: PW, PNG: PG, POL: PL,
  PRI: PR, PRK: KP, PRT: PT, PRY: PY, PSE: PS, PYF: PF, QAT: QA, REU: RE, ROU: RO, RUS: RU, RWA: RW, SAU: SA,
  SDN: SD, SEN: SN, SGP: SG, SGS: GS, SHN: SH, SJM: SJ, SLB: SB, SLE: SL, SLV: SV, SMR: SM, SOM: SO, SPM: PM,
  SRB: RS, SSD: SS, STP: ST, SUR: SR, SVK: SK, SVN: SI, SWE: SE, SWZ: SZ, SXM: SX, SYC: SC, SYR: SY, TCA: TC,
  TCD: TD, TGO: TG, THA: TH, TJK: TJ, TKL: TK, TKM: TM, TLS: TL, TON: TO, TTO: TT, TUN: TN, TUR: TR, TUV: TV,
  TWN: TW, TZA: TZ, UGA: UG, UKR: UA, UMI: UM, URY: UY, USA: US, UZB: UZ, VAT: VA, VCT: VC, VEN: VE, VGB: VG,
  VIR: VI, VNM: VN, VUT: VU, WLF: WF, WSM: WS, YEM: YE, ZAF: ZA, ZMB: ZM, ZWE: ZW, SUN: SU, YUG: YU, CSK: CS,
  DDR: DD, ROM: RO
}
