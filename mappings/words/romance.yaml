# Italian, Spanish, Portuguese and Romanian.
abbreviations:
  [Cia., Cía., Ltda., Lda., Hnos., Sra., Sta., Sto., Dra., Dott., Avv., Pbro., Gral., Depto., Dpto.,
   Ist., Fac., Prov., prov., sec., séc., sæc., jud., Avda., Vda., Succ.]

words:
  bodies:
    [accademia, academia, associazione, asociación, associação, biblioteca, chiesa, iglesia, igreja,
     fondazione, fundación, fundação, istituto, instituto, museo, museu, società, sociedad, sociedade,
     università, universidad, universidade, universitatea]
  government:
    [ministero, ministerio, ministerul, parlamento, parlamentul, senato, senado, cortes, ayuntamiento,
     comune, ambasciata, embajada, esercito, ejército, exército]
  heads of state: [presidente, papa, sovrano, soberano, rey, rei]
  title articles: [il, gli, el, los, las, una, uma]
