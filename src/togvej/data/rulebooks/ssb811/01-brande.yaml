- topic: {en: Brande as it is divided, da: Opdelingen af Brande}
  clauses:
    - id: "1"
      roles: [signaller, station_master, driver]
      en: For a time Brande has both lineside signals and ETCS, with no link between them, and trains change system at the platform. The period is assumed to be 2022.
      da: I en periode har Brande både ydre signaler og ETCS uden indbyrdes afhængighed, og togene skifter system ved perron. Perioden antages at være 2022.
    - {id: "2", heading: true}
    - id: "2.1"
      roles: [signaller, station_master]
      en: Trains toward Fasterholt use track 2, and trains toward Thyregod track 1. The signaller keeps automatic route setting off at Brande, and stores no route.
      da: Tog mod Fasterholt bruger spor 2 og tog mod Thyregod spor 1. Trafiklederen holder automatisk ruteindstilling slået fra i Brande og magasinerer ingen rute.
    - id: "2.2"
      roles: [signaller, station_master]
      en: The signaller has the Fasterholt side of the two boundary boards, and the station master the Thyregod side. Each alone lets a train past a signal of their own.
      da: Trafiklederen har Fasterholt-siden af de to grænsemærker og stationsbestyreren Thyregod-siden. Hver af dem lader alene tog passere egne signaler.
    - id: "2.3"
      roles: [station_master]
      en: Use only the routes from Thyregod into track 2, and out to Thyregod from either track.
      da: Brug kun togvejene fra Thyregod til spor 2 og ud mod Thyregod fra begge spor.
    - id: "2.4"
      roles: [signaller]
      en: Use only the routes Bb-001 to Bb-017, Bb-044 to Bb-048, and Bb-048 to Ft-002.
      da: Brug kun ruterne Bb-001 til Bb-017, Bb-044 til Bb-048 og Bb-048 til Ft-002.
    - id: "2.5"
      roles: [signaller, station_master, driver]
      en: ETCS begins at km 65.2 in track 2, and ATC train stop at km 65.5 in track 1.
      da: ETCS begynder i km 65,2 i spor 2 og ATC-togstop i km 65,5 i spor 1.
    - id: "2.6"
      roles: [signaller, station_master]
      en: The signaller works points N101, and the station master points 02.
      da: Trafiklederen betjener sporskifte N101 og stationsbestyreren sporskifte 02.
    - id: "2.7"
      roles: [signaller, station_master, possession_manager]
      en: A possession is only for an urgent repair, or for preparing the new system while the line is free of trains. Work waits until both sides are closed. The leader's training, and both centres' leave for a repair without a possession, are not checked.
      da: Sporspærring er kun til akut fejlretning eller til forberedelse af det nye system, mens strækningen er togfri. Arbejdet venter, til begge sider er spærret. Lederens uddannelse og begge centralers tilladelse til fejlretning uden sporspærring kontrolleres ikke.

- topic: {en: Additions to SR and SIN, da: Tillæg til SR og SIN}
  clauses:
    - {id: "3", heading: true}
    - {id: "3.1", heading: true}
    - id: "3.1.1"
      roles: [signaller, station_master]
      en: The centres tell each other of a changed order or a moved crossing. That is read as a train coming in ahead of one that was due no later and is overdue.
      da: Centralerne melder ændret togrækkefølge og forlagt krydsning til hinanden. Det læses som et tog, der kommer ind før et forsinket tog, som skulle have været der senest samtidig.
    - id: "3.2"
      roles: [station_master, signaller]
      title: {en: "Letting a train in", da: "Indkørsel"}
      en: Never let trains into both tracks at once. Get the signaller's word before letting one in from Thyregod, and report it standing if there is a crossing.
      da: Tag aldrig tog ind i begge spor samtidig. Få trafiklederens ord, før et tog tages ind fra Thyregod, og meld, at det holder, hvis der skal krydses.
    - id: "3.3"
      roles: [station_master]
      title: {en: "The track cannot be used", da: "Sporet kan ikke bruges"}
      en: Trains from Thyregod use only track 2. If a fault prevents it, send for repair staff at once.
      da: Tog fra Thyregod bruger kun spor 2. Hindrer en fejl det, tilkaldes straks fejlretning.
    - {id: "3.4", heading: true}
    - id: "3.4.1"
      roles: [driver]
      en: On arriving in track 2, close the desk and start the train up again in level 2.
      da: Luk førerbordet ved ankomst i spor 2, og start toget op igen i level 2.
    - id: "3.4.2"
      roles: [driver]
      en: Have the train set to ATC train stop before leaving for Thyregod.
      da: Hav toget stillet til ATC-togstop før afgang mod Thyregod.
    - {id: "3.5", heading: true}
    - id: "3.5.1"
      roles: [signaller, station_master, possession_manager]
      title: {en: "Taking a possession at Brande", da: "Etablering af sporspærring i Brande"}
      en: The centres first agree, and hold every signal at the station. The leader then takes one possession from each, in either order.
      da: Centralerne aftaler det først og hindrer al signalgivning på stationen. Lederen får derefter en sporspærring af hver, i valgfri rækkefølge.
    - id: "3.5.2"
      roles: [signaller, station_master, possession_manager]
      title: {en: "Lifting a possession at Brande", da: "Ophævelse af sporspærring i Brande"}
      en: Neither possession is given back while work goes on under either. When both are lifted, the centres agree how traffic starts again.
      da: Ingen af sporspærringerne ophæves, mens der arbejdes i en af dem. Når begge er ophævet, aftaler centralerne, hvordan driften genoptages.

- topic: {en: Departures from ORF, da: Afvigelser fra ORF}
  clauses:
    - {id: "4", heading: true}
    - id: "4.1"
      roles: [signaller, driver]
      en: A change of level at Brande follows the two procedures below.
      da: Level transition i Brande følger de to procedurer nedenfor.
    - id: "4.2"
      roles: [driver, signaller]
      title: {en: "From ATC to level 2", da: "Fra ATC til level 2"}
      en: Toward Fasterholt, press start only in level 2. The signaller sees that the authority comes in time. If none can be sent, an assumed order takes the place of ORF's procedure.
      da: Mod Fasterholt trykkes først på start i level 2. Trafiklederen sørger for kørtilladelsen til tiden. Kan den ikke sendes, træder en antaget ordre i stedet for proceduren i ORF.
    - id: "4.3"
      roles: [signaller, driver]
      title: {en: "From level 2 to ATC", da: "Fra level 2 til ATC"}
      en: Trains from Fasterholt use only track 1, on the station master's word, and a fault there is reported at once. The driver stops by the boundary board and starts up in ATC. The fallback is an assumed order.
      da: Tog fra Fasterholt bruger kun spor 1, efter stationsbestyrerens ord, og en fejl dér meldes straks. Lokomotivføreren standser senest ved grænsemærket og starter op i ATC. Nødproceduren er en antaget ordre.

- topic: {en: Appendix, da: Bilag}
  clauses:
    - id: "B1"
      roles: [staff]
      reference: true
      en: A schematic drawing of Brande. It is missing from our text, so there is nothing to run.
      da: En skematisk tegning af Brande. Den mangler i vores tekst, så der er intet at afvikle.
