- topic: {en: Temporary speed restrictions, da: Midlertidige hastighedsnedsættelser}
  clauses:
    - {id: "6", heading: true}
    - id: "6.1"
      roles: [station_master, dispatcher]
      title: {en: "Making a restriction known", da: "Bekendtgørelse af en nedsættelse"}
      en: "A driver knows of a restriction before being let on to it: from La or its corrections in Denmark, by safety order in Sweden."
      da: "Lokomotivføreren kender en nedsættelse, før toget lukkes ind på den: fra La eller rettelser i Danmark, ved sikkerhedsordre i Sverige."
    - id: "6.2"
      roles: [technician]
      en: A restriction gets signs and balises by each country's rules. Here both sides do it in the same assumed way.
      da: En nedsættelse får mærker og baliser efter hvert lands regler. Her gør begge sider det på samme antagne måde.
    - id: "6.3"
      roles: [station_master, dispatcher, driver]
      title: {en: "Checking a restriction in ATC", da: "Kontrol af en nedsættelse i ATC"}
      en: A signed restriction in the tunnel or at Peberholm is checked in Danish ATC by a train each way. Every driver is asked until one finds it right. Swedish balises are not checked.
      da: En afmærket nedsættelse i tunnelen eller på Peberholm kontrolleres i dansk ATC af et tog i hver retning. Alle lokomotivførere spørges, til én finder den rigtig. Svenske baliser kontrolleres ikke.
    - id: "6.3.1"
      roles: [station_master, dispatcher]
      en: The first driver from Peberholm is asked to check a restriction in the tunnel. Here the dispatcher asks, since the train is on the Swedish side.
      da: Første lokomotivfører fra Peberholm bedes kontrollere en nedsættelse i tunnelen. Her spørger tågklareraren, da toget er på den svenske side.
    - id: "6.3.2"
      roles: [dispatcher]
      en: Before 22 or 52 is cleared, the first driver on each track is asked to check a restriction at Peberholm.
      da: Før 22 eller 52 stilles på kør, bedes første lokomotivfører i hvert spor kontrollere en nedsættelse på Peberholm.
    - id: "6.3.3"
      roles: [dispatcher]
      en: Before 141 or 271 is cleared, the driver of the first train over 170 m is asked to check a restriction at Peberholm.
      da: Før 141 eller 271 stilles på kør, bedes føreren af første tog over 170 m kontrollere en nedsættelse på Peberholm.
    - id: "6.3.4"
      roles: [station_master, dispatcher]
      title: {en: "Passing on the check", da: "Videregivelse af kontrollen"}
      en: Pass a driver's finding on to the other centre. Every finding is read as relevant.
      da: Giv lokomotivførerens resultat videre til den anden central. Ethvert resultat læses som relevant.
    - id: "6.3.5"
      roles: [driver]
      en: When asked, keep to the restriction, watch the ATC and report afterwards. Say so if the train is too slow, or too short, to prove anything.
      da: Når du bliver bedt om det, så overhold nedsættelsen, hold øje med ATC, og meld bagefter. Sig til, hvis toget er for langsomt eller for kort til kontrollen.
    - id: "6.4"
      roles: [station_master, dispatcher, technician]
      en: "A restriction without signs or ATC covers whole stretches: both tracks of the bridge, both at Peberholm, or a whole tunnel track."
      da: "En nedsættelse uden mærker og ATC dækker hele strækninger: begge spor på broen, begge på Peberholm eller et helt tunnelspor."
