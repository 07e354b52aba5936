# Aleph's FMT line, by leader/06. A text is a serial at the levels given, in leader/07.
marc21: {BK: at, CF: m, MP: ef, MU: cdij, VM: gkor, MX: p, AU: z, HO: uvxy}
unimarc: {BK: ab, CF: l, MP: ef, MU: cdij, VM: gkr, MX: m, AU: xyz}
text: BK
serial: SE
serial_levels: bis
