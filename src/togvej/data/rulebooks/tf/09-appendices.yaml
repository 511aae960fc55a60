- topic: {en: Appendices, da: Bilag}
  clauses:
    - id: "B1"
      roles: [staff]
      reference: true
      en: A schematic drawing of the link. It is missing from our text, so there is nothing to run.
      da: En skematisk tegning af forbindelsen. Den mangler i vores tekst, så der er intet at afvikle.
    - {id: "B2", vacant: true}

- topic: {en: Test runs, da: Prøvekørsler}
  clauses:
    - id: "B3"
      roles: [test_manager]
      en: "Every test train's schedule, or possession notice, states its level: 1 for towing, 2 for tests on special terms, 4 for stock that is not fully approved."
      da: "Hvert prøvetogs køreplan eller sporspærringstelegram angiver niveauet: 1 for bugsering, 2 for prøver på særlige vilkår, 4 for materiel uden fuld godkendelse."
    - {id: "B3.1", heading: true}
    - id: "B3.1.1"
      roles: [test_manager, station_master, dispatcher, driver]
      title: {en: "A test run", da: "Prøvekørsel"}
      en: A test run has a test leader. We read this as that the leader asks, and the train waits for the centre's leave.
      da: En prøvekørsel har en prøvetogsleder. Vi læser det sådan, at lederen anmoder, og toget venter på centralens tilladelse.
    - id: "B3.1.2"
      roles: [test_manager]
      en: The leader sees that the stock has its approvals from both countries and the link. Without them it does not set out.
      da: Lederen sikrer, at materiellet er godkendt af begge lande og forbindelsen. Ellers afsendes det ikke.
    - id: "B3.1.3"
      roles: [test_manager]
      en: A programme goes to the link's safety officer before testing starts. Here it is one for each train, and ØSB-TC receives it.
      da: Et program forelægges forbindelsens sikkerhedsansvarlige, før prøverne begynder. Her er der ét for hvert tog, og ØSB-TC modtager det.
    - id: "B3.1.4"
      roles: [test_manager]
      en: The test stretch is the line between Lernacken and Kastrup.
      da: Prøvestrækningen er banen mellem Lernacken og Kastrup.
    - id: "B3.1.5"
      roles: [driver]
      en: "On a test run, only drive, and talk only as the driving requires. What is judged is a phone call while the radio works."
      da: "Under en prøvekørsel skal du kun køre og kun tale, når kørslen kræver det. Det, der bedømmes, er et telefonopkald, mens radioen virker."
    - id: "B3.1.6"
      roles: [test_manager]
      reference: true
      en: The leader answers for the terms of the run being kept. It only places responsibility, so there is nothing to run.
      da: Lederen har ansvaret for, at vilkårene for kørslen overholdes. Punktet placerer kun et ansvar, så der er intet at afvikle.
    - id: "B3.1.7"
      roles: [station_master, dispatcher, driver]
      en: Before a test without ATC that can exceed 60 km/h, set the whole way, into the last station. The distance boards before Kastrup are not simulated.
      da: Før en prøve uden ATC, der kan overstige 60 km/t, stilles hele vejen, ind på sidste station. Afstandsmærkerne før Kastrup simuleres ikke.
    - {id: "B3.2", heading: true}
    - id: "B3.2.1"
      roles: [driver]
      en: Pass the entry signal of Lernacken or Kastrup at no more than 40 km/h.
      da: Passér indkørselssignalet til Lernacken eller Kastrup med højst 40 km/t.
    - id: "B3.2.2"
      roles: [driver]
      en: Where the test ends at Peberholm, pass its entry signal from Denmark at no more than 40 km/h.
      da: Ender prøven på Peberholm, passeres indkørselssignalet fra Danmark med højst 40 km/t.
    - id: "B3.2.3"
      roles: [driver, test_manager]
      en: ATC is switched on in a test of ATC. This is checked when the test is permitted.
      da: ATC er indkoblet under en prøve af ATC. Det kontrolleres, når prøven tillades.
    - id: "B3.2.4"
      roles: [driver]
      en: A test may try whether ATC steps in above the speed that is keyed into it. Here it steps in as for any train, and no lower speed is keyed in.
      da: En prøve må efterprøve, at ATC griber ind over den indkodede hastighed. Her griber den ind som for ethvert tog, og der indkodes ingen lavere hastighed.
    - id: "B3.2.5"
      roles: [driver]
      en: Never exceed the top speed of the line or of the stock.
      da: Overskrid aldrig strækningens eller materiellets højeste hastighed.

- topic: {en: Appendices, da: Bilag}
  clauses:
    - id: "B4"
      roles: [driver]
      reference: true
      en: An extract for train crews. It repeats sections of the main text, so it has nothing of its own to run.
      da: Et uddrag til togpersonale. Det gentager afsnit af hovedteksten, så det har intet eget at afvikle.
