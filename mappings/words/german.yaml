abbreviations:
  [Abt., Anst., Aufl., Ausg., Bez., Bibl., Gebr., Ges., Gesellsch., Hrsg., Jahrh., Kreisverb.,
   Verl., Verw., Akad., Fak., Evang., Kgl., Königl., Nachf., Westf., Thür., Württ., Oberbay., Opf.,
   -tienges., -agsges., -elsges., -ngsges., -ftsges., -ebsges., -ditges., -bauges., -str., -verl.,
   -abt., -wiss., -gesch., -bibl., -anst., -verw., -hochsch.]

words:
  bodies:
    [akademie, amt, bibliothek, gesellschaft, hochschule, kirche, ministerium, partei, stiftung,
     universität, verband, verein]
  meetings: [kongress, konferenz, tagung, kolloquium, konzil]
  families: [familie]
  government: [bundestag, bundesrat, bundesministerium, ministerium, landtag, reichstag, stadtrat, botschaft]
  heads of state: [bundespräsident, bundeskanzler, kaiser, könig, königin, papst, bischof]
  title articles: [der, die, das, ein, eine]
  musical forms: [Sinfonien, Sonaten, Konzerte, Quartette, Lieder, Messen, Suiten, Variationen]
  instruments: [Klavier, Violine, Orgel, Flöte, Klarinette, Orchester, Singstimme, Streicher]
