- topic: {en: Running over the border, da: Kørsel over systemgrænsen}
  clauses:
    - {id: "3", heading: true}
    - id: "3.1"
      roles: [dispatcher]
      en: Routes from Peberholm toward Kastrup are never set automatically, stored or, as we read it, set before a train is coming. Whether a train carries freight is taken as known.
      da: Togveje fra Peberholm mod Kastrup stilles aldrig automatisk, magasineres ikke og stilles, som vi læser det, ikke før et tog er på vej. Om et tog fører gods, regnes for kendt.
    - id: "3.1.1"
      roles: [dispatcher, station_master]
      en: The timetable graph gives the order of trains. A train may run any amount ahead of time, though here it still keeps its departure from a stop.
      da: Den grafiske køreplan giver togfølgen. Et tog må køre ubegrænset før tiden, men holder her stadig sin afgangstid fra et stop.
    - id: "3.2"
      roles: [dispatcher, station_master]
      title: {en: "Leave to send a train to Kastrup", da: "Tilladelse til afsendelse mod Kastrup"}
      en: Get the station master's leave, with train and track, before sending a freight train, a work vehicle, or a train with an ATC, rear-brake or coach defect toward Kastrup.
      da: Få stationsbestyrerens tilladelse, med tog og spor, før et godstog, et arbejdskøretøj eller et tog med fejl på ATC, bageste bremse eller vogne sendes mod Kastrup.
    - id: "3.2.1"
      roles: [station_master, dispatcher]
      title: {en: "The arrival report", da: "Ankomstmelding"}
      en: Where tunnel distance is needed toward Kastrup, report the train in once it is through. The end of the tunnel stands for points 11 and 12.
      da: Når der skal være tunnelafstand mod Kastrup, meldes toget ankommet, når det er igennem. Tunnelens ende står for sporskifte 11 og 12.

- topic: {en: Freight trains, da: Godstog}
  clauses:
    - {id: "3.3", heading: true}
    - id: "3.3.1"
      roles: [operator, station_master, dispatcher]
      title: {en: "Declaring the load", da: "Anmeldelse af lasten"}
      en: Before the train comes on to the link, both centres have a list of where its dangerous goods and exceptional loads are.
      da: Før toget kører ud på forbindelsen, har begge centraler en liste over, hvor dets farlige gods og usædvanlige transporter er.
    - id: "3.3.2"
      roles: [station_master, dispatcher]
      en: Keep tunnel distance both ahead of and behind a train with dangerous goods.
      da: Hold tunnelafstand både foran og efter et tog med farligt gods.
    - {id: "3.3.3", heading: true}
    - id: "3.3.3.1"
      roles: [operator]
      en: No wagon holds more than a tonne of explosive, net. A train with more does not set out.
      da: Ingen vogn rummer over et ton eksplosivt stof netto. Et tog med mere afsendes ikke.
    - id: "3.3.3.2"
      roles: [station_master, dispatcher]
      title: {en: "Explosives through the tunnel", da: "Eksplosiver gennem tunnelen"}
      en: A train with explosives has the tunnel to itself. Both tracks are clear first, and signalling into the other is hindered until it is through.
      da: Et tog med eksplosiver har tunnelen for sig selv. Begge spor er først frie, og signalgivning til det andet hindres, til toget er igennem.
    - id: "3.3.3.3"
      roles: [operator, station_master, dispatcher]
      en: Explosives are declared, and both centres know, before the train sets out. One centre tells the other in place of DcDk, and telling the driver is not simulated.
      da: Eksplosiver anmeldes, og begge centraler ved det, før toget afsendes. Den ene central underretter den anden i stedet for DcDk, og underretning af lokomotivføreren simuleres ikke.
    - id: "3.3.4"
      roles: [operator]
      en: An exceptional transport is declared and has its permit before it comes on to the link.
      da: En usædvanlig transport er anmeldt og har sin tilladelse, før den kører ud på forbindelsen.
    - id: "3.3.5"
      roles: [station_master, dispatcher, driver]
      title: {en: "A detector's alarm", da: "Alarm fra vognkontrolanlæg"}
      en: A train that sets off a wayside detector is examined before it comes on to the link. How it is examined is assumed.
      da: Et tog, der udløser et vognkontrolanlæg, undersøges, før det kører ud på forbindelsen. Hvordan det undersøges, er antaget.
    - id: "3.4"
      roles: [driver, station_master, dispatcher]
      en: A train needs two red tail lights, or else portable tail signals. Only a known lack is checked, when it sets out, and portable signals are not simulated.
      da: Et tog skal have to røde slutlys eller ellers løse slutsignaler. Kun en kendt mangel kontrolleres, ved afsendelsen, og løse signaler simuleres ikke.

- topic: {en: Work vehicles, da: Arbejdskøretøjer}
  clauses:
    - {id: "3.5", heading: true}
    - id: "3.5.1"
      roles: [station_master, dispatcher]
      en: Both centres say "arbejdskøretøj", and keep tunnel distance ahead of and behind one.
      da: Begge centraler siger "arbejdskøretøj" og holder tunnelafstand foran og efter det.
    - id: "3.5.2"
      roles: [driver, dispatcher, station_master]
      title: {en: "A work vehicle over the border", da: "Arbejdskøretøj over grænsen"}
      en: Toward Kastrup, the driver gives name and number, and the centres agree the track. Whatever the signal shows, wait for the dispatcher's leave to start. Which train it follows is not named.
      da: Mod Kastrup oplyser føreren navn og nummer, og centralerne aftaler sporet. Vent på tågklarerarens starttilladelse, uanset hvad signalet viser. Hvilket tog det følger efter, nævnes ikke.
    - id: "3.5.3"
      roles: [driver, dispatcher, station_master, possession_manager]
      en: Into a closed tunnel track, the works leader agrees first, then the station master, and the dispatcher gives leave to start and to pass the signal. Swedish kinds of protection are not told apart.
      da: Ind i et spærret tunnelspor siger først SR-arbejdslederen ja, så stationsbestyreren, og tågklareraren tillader start og passage af signalet. De svenske former for beskyttelse skelnes ikke.
    - id: "3.5.4"
      roles: [driver, station_master, dispatcher]
      title: {en: "A work vehicle from Kastrup", da: "Arbejdskøretøj fra Kastrup"}
      en: From Kastrup, the driver calls the station master, who gives the dispatcher name and number and agrees the track before sending it.
      da: Fra Kastrup kalder føreren stationsbestyreren, som giver tågklareraren navn og nummer og aftaler sporet før afsendelsen.
    - id: "3.5.5"
      roles: [driver, dispatcher, possession_manager]
      en: Out of a closed tunnel track, stop at 22 or 52 and ask the dispatcher for leave to shunt in, here on sight. A possession beyond needs its leader's consent.
      da: Fra et spærret tunnelspor standser du ved 22 eller 52 og beder tågklareraren om lov at rangere ind, her på sigt. En sporspærring længere fremme kræver lederens samtykke.

- topic: {en: Irregularities, da: Uregelmæssigheder}
  clauses:
    - id: "3.6"
      roles: [station_master, dispatcher, driver]
      en: What follows holds for work vehicles as for trains.
      da: Det følgende gælder for arbejdskøretøjer som for tog.
    - {id: "3.6.1", heading: true}
    - id: "3.6.1.1"
      roles: [dispatcher, station_master]
      title: {en: "Past the exit signal at Peberholm", da: "Udrangering fra Peberholm"}
      en: If 141 or 271 will not clear, ask the station master, whose leave is read as always needed. The driver is ordered on sight to the next signal.
      da: Kan 141 eller 271 ikke vise kør, spørges stationsbestyreren, hvis tilladelse læses som altid nødvendig. Lokomotivføreren får ordre om kørsel på sigt til næste signal.
    - id: "3.6.1.2"
      roles: [station_master, dispatcher]
      title: {en: "Past a block signal toward Sweden", da: "Forbi et AM-signal mod Sverige"}
      en: The station master lets a train past a block signal, and the dispatcher past 22 or 52. If the block is in doubt, the train ahead is first reported in at Peberholm.
      da: Stationsbestyreren lader et tog passere et AM-signal, og tågklareraren 22 eller 52. Er der tvivl om blokafsnittet, meldes toget foran først ankommet til Peberholm.
