# Invented titles and headings, with the sets that each language was written in.
# None of this text was counted for mappings/charsets/languages.yaml.
Czech:
  sets: [cp1250, iso8859-2, cp852]
  texts: [Dějiny českého venkova, Lidové písně a říkadla, Těžba uhlí na Ostravsku, Životní prostředí, Příručka pro začínající včelaře, "Němcová, Božena", Hrady a zámky jižních Čech, Vysoké školy, Šumava v zimě, Pěstování ovocných stromů, Církevní umění, Náboženství a společnost]
Slovak:
  sets: [cp1250, iso8859-2, cp852]
  texts: [Dejiny slovenského národa, Ľudová architektúra, Poľnohospodárstvo, Životné prostredie, Učebnice pre stredné školy, "Štúr, Ľudovít", Banská Štiavnica a okolie, Rozprávky pre najmenších, Pôda a jej úrodnosť, Výtvarné umenie, Vojenské pamäti, Cestovný ruch v Tatrách]
Polish:
  sets: [cp1250, iso8859-2, cp852]
  texts: [Dzieje Śląska, Powieść polska, Szkoły wyższe, Ochrona środowiska, Pamiętniki żołnierzy, "Żeromski, Stefan", Łódź i jej mieszkańcy, Kościół katolicki, Podręcznik dla nauczycieli, Źródła do historii miast, Książki dla młodzieży, Gdańsk w średniowieczu]
Hungarian:
  sets: [cp1250, iso8859-2, cp852]
  texts: [Magyarország története, Népi építészet, Mezőgazdaság, Képzőművészet, Erdélyi fejedelmek, "Petőfi, Sándor", Győr és környéke, Középiskolai tankönyvek, Szőlőtermesztés és borászat, Műemlékek védelme, Ifjúsági regények, Összegyűjtött versek]
Romanian:
  sets: [cp1250, iso8859-2, cp852]
  texts: [Istoria românilor, Literatură populară, Ştiinţe sociale, Învăţământ superior, Mănăstiri din Bucovina, "Creangă, Ion", Bucureşti în secolul trecut, Poveşti şi legende, Protecţia mediului, Viaţa la ţară, Munţii Carpaţi, Artă bisericească]
Croatian:
  sets: [cp1250, iso8859-2, cp852]
  texts: [Hrvatska književnost, Pučke pjesme, Zaštita okoliša, Međunarodni odnosi, Udžbenici za srednje škole, "Krleža, Miroslav", Šibenik i otoci, Priče za djecu, Voćarstvo, Građansko pravo, Rječnik stranih riječi, Društveni život]
Slovene:
  sets: [cp1250, iso8859-2, cp852]
  texts: [Slovenska književnost, Učbeniki za osnovne šole, Čebelarstvo, Kulturna dediščina, Življenje na podeželju, "Prešeren, France", Škofja Loka, Pravljice za najmlajše, Družbene vede, Planinski vodnik po Koroški, Priročnik za učitelje, Zgodovina meščanstva]
Lithuanian:
  sets: [cp1257]
  texts: [Lietuvių literatūra, Žemės ūkis, Aukštosios mokyklos, Vilniaus bažnyčios, Tautodailė, "Žemaitė, Julija", Klaipėdos kraštas, Eilėraščiai vaikams, Įstatymų rinkinys, Mažosios Lietuvos istorija, Miškų apsauga, Sąjūdžio metai]
Latvian:
  sets: [cp1257]
  texts: [Latvijas vēsture, Latviešu tautasdziesmas, Lauksaimniecība, Rīgas arhitektūra, Mācību grāmatas, "Blaumanis, Rūdolfs", Ķīmija vidusskolai, Bērnu dzejoļi, Mežu aizsardzība, Ģeogrāfija, Atmiņas un vēstules, Tēlotāja māksla]
Estonian:
  sets: [cp1257, iso8859-15, cp1252]
  texts: [Põllumajandus, Eesti mõisad, Tšehhi kirjandus, Kõrgkoolide õpikud, Pärnu ja selle ümbrus, "Köler, Johann", Džässmuusika, Mälestused sõjast, Šokolaadi ajalugu, Käsitöö, Ühiskond ja õigus, Žanrid ja stiilid]
Finnish:
  sets: [iso8859-15, cp1252, cp850, mac-roman]
  texts: [Metsätalous, Suomen järvet, Työväenliike, Šakin alkeet, Elämäkerrat, "Päätalo, Kalle", Jyväskylän historia, Ympäristönsuojelu, Tšekin kieli, Käsityöt, Väestö ja yhteiskunta, Fidžin saaret]
Spanish:
  sets: [latin-1, cp850, mac-roman, iso5426, marc8]
  texts: [Historia de España, Poesía contemporánea, Educación de adultos, Cuentos para niños, Política económica, "García Lorca, Federico", Andalucía y sus pueblos, Música popular, Guía de montaña, América Latina, Lingüística aplicada, Administración pública]
Portuguese:
  sets: [latin-1, cp850, mac-roman, iso5426, marc8]
  texts: [História de Portugal, Educação de adultos, Ciências sociais, Navegações e descobrimentos, Literatura infantil açoriana, "Camões, Luís de", São Tomé e Príncipe, Música popular, Contos para crianças, Relações económicas, Évora romana, Língua portuguesa]
French:
  sets: [cp1252, iso8859-15, cp850, mac-roman, iso5426, marc8, iso6937]
  texts: [Littérature française, Histoire des bibliothèques, Châteaux de la Loire, Œuvres complètes, Économie rurale, "Molière, Jean-Baptiste", Genève au siècle dernier, Mœurs et coutumes, Forêts et rivières, Théâtre à Paris, Contes de Noël, Société et vie privée]
Italian:
  sets: [latin-1, cp850, mac-roman, iso5426]
  texts: [Storia della città, Università e società, Libertà di stampa, Perché leggere, Il caffè in Italia, "Machiavelli, Niccolò", Forlì nel Medioevo, Gioventù e lavoro, La vita è sogno, Antichità romane, Così parlò il maestro, Virtù e fortuna]
German:
  sets: [latin-1, cp850, mac-roman, iso5426, marc8]
  texts: [Österreichische Geschichte, Märchen und Sagen, Wörterbücher, Straßenbau, Einführung in die Ökologie, "Böll, Heinrich", München im Mittelalter, Städte und Dörfer, Bevölkerung, Großbritannien, Erzählungen für Kinder, Universitäten]
Turkish:
  sets: [cp1254]
  texts: [Türk edebiyatı, Osmanlı İmparatorluğu, Eğitim ve öğretim, Çocuk kitapları, Şehir tarihi, "Kemal, Yaşar", İstanbul çeşmeleri, Halk şiiri, Tarım ve hayvancılık, Uluslararası ilişkiler, Güzel sanatlar, Doğu Anadolu]
Bulgarian:
  sets: [cp1251, iso8859-5, cp866]
  texts: [История на България, Народни песни, Селско стопанство, Възрожденска литература, Учебници за средните училища, "Вазов, Иван", Пловдив през вековете, Приказки за деца, Опазване на околната среда, Църковно изкуство, Външна търговия, Държава и право]
Russian:
  sets: [cp1251, iso8859-5, cp866, koi8-r]
  texts: [История России, Народные сказки, Сельское хозяйство, Художественная литература, Учебники для вузов, "Чехов, Антон Павлович", Москва и её жители, Охрана природы, Экономическая география, Церковное искусство, Язык и мышление, Воспоминания офицеров]
Ukrainian:
  sets: [cp1251, iso8859-5]
  texts: [Історія України, Народні пісні, Сільське господарство, Художня література, Підручники для шкіл, "Шевченко, Тарас", Київ і його мешканці, Охорона довкілля, Європейське право, Церковне мистецтво, Мова і суспільство, Спогади про війну]
Serbian:
  sets: [cp1251, iso8859-5]
  texts: [Историја Србије, Народне песме, Пољопривреда, Српска књижевност, Уџбеници за средње школе, "Андрић, Иво", Београд између два рата, Приче за децу, Заштита животне средине, Црквена уметност, Међународни односи, Језик и друштво]
Greek:
  sets: [cp1253, iso8859-7, cp737, cp869, mac-greek, iso5428, advance-greek]
  texts: [Ιστορία της Ελλάδας, Δημοτικά τραγούδια, Άνδρος και Τήνος, Νεοελληνική λογοτεχνία, Σχολικά βιβλία, "Σεφέρης, Γιώργος", Ήπειρος και Θεσσαλία, Παραμύθια για παιδιά, Προστασία του περιβάλλοντος, Βυζαντινή τέχνη, Άγιοι και μάρτυρες, Λαϊκός πολιτισμός]
