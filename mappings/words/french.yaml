abbreviations:
  [av., apr., éd., env., coll., suppl., trad., impr., janv., févr., avr., juill., déc., Cie., Éts.,
   Sté., Établ., dép., dépt., Dép., arrond., cant., Féd., Assoc., nat., internat., Bibl., Impr.,
   Libr., Éd., Hob.]

words:
  periods: [siècle, siècles, époque, période, antiquité, âge, origines, guerre, préhistoire, jours]
  # Le, La and Les are left out: they begin too many names (La Scala, Le Corbusier).
  minor words: [de, des, du, et, la, le, les, en, à]
  lettered: [vitamine, hépatite, rayons, paris, lyon, lille, bordeaux, toulouse, montpellier, rennes,
             grenoble, strasbourg, marseille]
  bodies:
    [académie, assemblée, banque, bibliothèque, comité, conseil, école, église, fondation,
     institut, ministère, musée, société, université]
  government:
    [ministère, parlement, sénat, assemblée nationale, chambre des, conseil municipal, conseil régional,
     conseil départemental, préfecture, mairie, armée, ambassade, consulat, cour des, cour de]
  heads of state: [président, président de la République, souverain, roi, reine, empereur, premier ministre,
                   gouverneur, maire, pape, évêque, archevêque]
  title articles: [le, la, les, l, un, une]
  musical forms: [Sonates, Quatuors, Quintettes, Messes, Cantates, Préludes, Valses, Mélodies, Ouvertures]
  instruments:
    [orgue, clavecin, violon, violons, violoncelle, contrebasse, cordes, guitare, luth, harpe, flûte,
     hautbois, clarinette, basson, cor, trompette, orchestre, basse continue, voix]
  meetings: [colloque, conférence, congrès, concile]
  families: [famille, dynastie]
  personal titles: [sainte, roi, reine, empereur, pape, évêque]
  form subheadings: [Extraits, Choix]
  languages: [Français, Anglais, Allemand, Grec, Italien, Espagnol]
  form subdivisions: [Bibliographie, Biographies, Catalogues, Dictionnaires, Index, Périodiques]
