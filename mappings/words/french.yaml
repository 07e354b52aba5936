abbreviations:
  [av., apr., éd., env., coll., suppl., trad., impr., janv., févr., avr., juill., déc., Cie., Éts.]

words:
  periods: [siècle, siècles, époque, période, antiquité, âge, origines, guerre, préhistoire, jours]
  # Le, La and Les are left out: they begin too many names (La Scala, Le Corbusier).
  minor words: [de, des, du, et, la, le, les, en, à]
  lettered: [vitamine, hépatite]
  bodies:
    [académie, assemblée, banque, bibliothèque, comité, conseil, école, église, fondation,
     institut, ministère, musée, société, université]
  meetings: [colloque, conférence, congrès, concile]
  families: [famille, dynastie]
  personal titles: [sainte, roi, reine, empereur, pape, évêque]
  form subheadings: [Extraits, Choix]
  languages: [Français, Anglais, Allemand, Grec, Italien, Espagnol]
  form subdivisions: [Bibliographie, Biographies, Catalogues, Dictionnaires, Index, Périodiques]
