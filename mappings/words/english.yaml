# An entry that starts with ", " is an abbreviation only after a comma: Boston, Mass.
abbreviations:
  [etc., Etc., arr., op., no., vol., vols., chap., ed., eds., rev., cent., ca., approx., esp., acc., unacc.,
   Inc., inc., Co., co., Corp., Bros., Assn., Assoc., Dept., Div., Univ., Inst., Soc., Govt., Esq.,
   Capt., Gen., Lieut., Prof., Rev., Hon., Ave., Ste., Feb., Apr., Aug., Sept., Oct., Nov., Dec.,
   Geo., Chas., Thos., Jas., Jos., Benj., Robt., Edw., ", Ala.", ", Ariz.", ", Ark.", ", Calif.",
   ", Colo.", ", Conn.", ", Del.", ", Fla.", ", Ga.", ", Ill.", ", Ind.", ", Kan.", ", Ky.", ", La.",
   ", Mass.", ", Me.", ", Mich.", ", Minn.", ", Miss.", ", Mo.", ", Mont.", ", Neb.", ", Nev.",
   ", Okla.", ", Or.", ", Pa.", ", Tenn.", ", Tex.", ", Va.", ", Wash.", ", Wis.", ", Wyo.", ", Ont.",
   ", Eng."]

words:
  periods:
    [century, centuries, period, era, age, ages, ancient, medieval, modern, early, renaissance, war,
     revolution, dynasty, empire, antiquity, prehistory, precambrian, cambrian, ordovician, silurian,
     devonian, carboniferous, permian, triassic, jurassic, cretaceous, tertiary, quaternary,
     paleozoic, mesozoic, cenozoic, paleocene, eocene, oligocene, miocene, pliocene, pleistocene,
     holocene]
  # A lone letter after one of these is no initial: Vitamin C, World War I.
  lettered: [vitamin, hepatitis, influenza, immunoglobulin, factor, type, war, generation]
  articles: [the, an]
  minor words: [and, as, at, by, for, from, in, of, on, or, the, to, with, a, an, alpha, beta, von]
  bodies:
    [academy, agency, association, bank, board, church, college, commission, committee, company,
     corporation, council, department, foundation, institute, institution, library, ministry,
     museum, nations, office, organization, organisation, parliament, party, school, society,
     union, university, unesco, inc, ltd, corp, gmbh]
  meetings: [conference, congress, symposium, workshop, colloquium, meeting, seminar, festival]
  families: [family, dynasty]
  jurisdictions:
    [Greece, Cyprus, France, Germany, Italy, Spain, Russia, Turkey, Canada, Australia, Great Britain,
     United Kingdom, United States, Soviet Union]
  personal titles: [saint, king, queen, emperor, empress, prince, princess, pope, bishop, sir, of]
  form subheadings: [Selections, "Protocols, etc."]
  languages: [English, French, German, Greek, Italian, Latin, Russian, Spanish, Polyglot]
  form subdivisions:
    [Abstracts, Bibliography, Biography, Catalogs, Concordances, Congresses, Correspondence,
     Dictionaries, Encyclopedias, Guidebooks, Indexes, Maps, Periodicals, Popular works, Sources]
