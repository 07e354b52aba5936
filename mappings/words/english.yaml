# An entry that starts with ", " is an abbreviation only after a comma: Boston, Mass.
# One that starts with "-" is the ending of a longer word: -ogr. covers bibliogr. and photogr.
abbreviations:
  [etc., Etc., arr., op., no., vol., vols., chap., ed., eds., rev., cent., ca., approx., esp., acc.,
   unacc., Inc., inc., Co., co., Corp., Bros., Assn., Assoc., Dept., Div., Univ., Inst., Soc.,
   Govt., Esq., Capt., Gen., Lieut., Prof., Rev., Hon., Ave., Ste., Feb., Apr., Aug., Sept., Oct.,
   Nov., Dec., Geo., Chas., Thos., Jas., Jos., Benj., Robt., Edw., ", Ala.", ", Ariz.", ", Ark.",
   ", Calif.", ", Colo.", ", Conn.", ", Del.", ", Fla.", ", Ga.", ", Ill.", ", Ind.", ", Kan.",
   ", Ky.", ", La.", ", Mass.", ", Me.", ", Mich.", ", Minn.", ", Miss.", ", Mo.", ", Mont.",
   ", Neb.", ", Nev.", ", Okla.", ", Or.", ", Pa.", ", Tenn.", ", Tex.", ", Va.", ", Wash.",
   ", Wis.", ", Wyo.", ", Ont.", ", Eng.", ", Ore.", ", Oreg.", ", Cal.", ", Col.", ", Kans.",
   ", Nebr.", ", Penn.", ", Penna.", ", Wisc.", ", Ida.", ", Dak.", Mex., ", Alta.", ", Man.",
   ", Sask.", ", Que.", ", Qué.", ", Vic.", ", Tas.", ", Scot.", ", Ire.", ", Lancs.", ", Yorks.",
   ", Hants.", ", Herts.", ", Berks.", ", Bucks.", ", Oxon.", ", Staffs.", ", Wilts.", ", Lincs.",
   ", Notts.", ", Leics.", ", Worcs.", ", Glos.", ", Cambs.", ", Middx.", ", Ger.", ", Switz.",
   ", Aust.", ", Can.", Pty., Incorp., Assocs., Mfrs., Mfgs., Intl., Natl., Internat., Acad.,
   Admin., Comm., Commn., Cttee., Coll., Dist., Educ., Hosp., Libr., Publ., Regt., Bldg., Terr.,
   Twp., Jnr., Adm., Gov., Messrs., Pres., Supt., Msgr., Wm., Saml., Danl., Richd.,
   Fredk., pseud., supp., suppl., nos., illus., viz., cit., al., misc., incl., orch., -ogr.]

words:
  periods:
    [century, centuries, period, era, age, ages, ancient, medieval, modern, early, renaissance, war,
     revolution, dynasty, empire, antiquity, prehistory, precambrian, cambrian, ordovician, silurian,
     devonian, carboniferous, permian, triassic, jurassic, cretaceous, tertiary, quaternary,
     paleozoic, mesozoic, cenozoic, paleocene, eocene, oligocene, miocene, pliocene, pleistocene,
     holocene]
  # A lone letter after one of these is no initial: Vitamin C, World War I.
  lettered: [vitamin, hepatitis, influenza, immunoglobulin, factor, type, war, generation, malcolm]
  # These are no abbreviations, though one looks like them in capitals.
  acronyms: [CIA, IST]
  articles: [the, an]
  minor words: [and, as, at, by, for, from, in, of, on, or, the, to, with, a, an, alpha, beta, von]
  bodies:
    [academy, agency, association, bank, board, church, college, commission, committee, company,
     corporation, council, department, foundation, institute, institution, library, ministry,
     museum, nations, office, organization, organisation, parliament, party, school, society,
     union, university, unesco, inc, ltd, corp, gmbh, club, league, federation, order, catholic, army]
  # A subordinate unit that starts with one of these belongs to a government.
  government:
    [ministry, parliament, senate, legislature, general assembly, national assembly, supreme court,
     city council, county council, army, navy, air force, embassy, consulate, cabinet]
  heads of state: [president, sovereign, king, queen, emperor, governor, prime minister, mayor, pope,
                   antipope, bishop, archbishop, patriarch]
  title articles: [the, an]
  musical forms:
    [Symphonies, Symphony, Sonatas, Sonata, Concertos, Concerto, Duets, Trios, Quartets, Quintets, Sextets,
     Septets, Octets, Suites, Masses, Cantatas, Songs, Preludes, Fugues, Preludes and fugues, Variations,
     Études, Nocturnes, Waltzes, Mazurkas, Polonaises, Partitas, Serenades, Overtures, Fantasias, Pieces,
     Divertimenti, Trio sonatas, Rondos, Toccatas, Impromptus, Ballades, Scherzos, Marches, Music]
  instruments:
    [piano, pianos, "piano, 4 hands", 4 hands, organ, harpsichord, keyboard instrument, violin, violins,
     viola, violas, cello, cellos, violoncello, double bass, strings, guitar, lute, harp, flute, flutes,
     recorder, oboe, oboes, clarinet, clarinets, bassoon, saxophone, horn, horns, trumpet, trombone,
     winds, woodwinds, brasses, percussion, continuo, orchestra, string orchestra, band, voice, voices,
     mixed voices, soprano, alto, tenor, baritone, bass]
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
