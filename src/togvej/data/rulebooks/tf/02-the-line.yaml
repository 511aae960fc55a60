- topic: {en: The line and its centres, da: Strækningen og centralerne}
  clauses:
    - {id: "2", heading: true}
    - id: "2.1"
      roles: [staff]
      en: "The system border is at Peberholm's entry signals: 52 in track 1 and 22 in track 2."
      da: "Systemgrænsen ligger ved Peberholms indkørselssignaler: 52 i spor 1 og 22 i spor 2."
    - id: "2.2"
      roles: [staff]
      en: The Swedish part runs from km 18.2 to km 29.0 at Lernacken.
      da: Den svenske del går fra km 18,2 til km 29,0 ved Lernacken.
    - id: "2.3"
      roles: [staff]
      en: The Danish part runs from km 12.8 at Kastrup to km 18.2.
      da: Den danske del går fra km 12,8 i Kastrup til km 18,2.
    - {id: "2.4", heading: true}
    - id: "2.4.1"
      roles: [dispatcher]
      en: The dispatcher works the Swedish part, and bases no safety message on the screens of the Danish side. Local working is not simulated.
      da: Tågklareraren styrer den svenske del og bygger ingen sikkerhedsmelding på skærmbillederne af den danske side. Understationsdrift simuleres ikke.
    - id: "2.4.2"
      roles: [station_master]
      en: The station master works the Danish part, and bases no safety message on the Swedish screens. Local working is not simulated.
      da: Stationsbestyreren styrer den danske del og bygger ingen sikkerhedsmelding på de svenske skærmbilleder. Understationsdrift simuleres ikke.
    - id: "2.5"
      roles: [traffic_centre]
      en: ØSB-TC at Lernacken watches the road and some railway installations. Here it reports the weather, and people by the track.
      da: ØSB-TC på Lernacken overvåger vejen og visse baneinstallationer. Her melder det om vejret og om personer ved sporet.

- topic: {en: Communication, da: Kommunikation}
  clauses:
    - {id: "2.6", heading: true}
    - id: "2.6.1"
      roles: [station_master, dispatcher, driver]
      en: "No train sets out on to the link without a radio that works on both sides. If it fails later, a telephone will do: here the mobile."
      da: "Intet tog kører ud på forbindelsen uden en radio, der virker på begge sider. Svigter den senere, kan en telefon bruges: her mobilen."
    - {id: "2.6.2", heading: true}
    - id: "2.6.2.1"
      roles: [driver]
      title: {en: "The radio at the border", da: "Radioen ved grænsen"}
      en: With GSM-R that is registered by hand, register the country ahead first, and check the change after the border. Each has an assumed two minutes, and departure does not wait for it.
      da: Med GSM-R, der registreres manuelt, registreres ankomstlandet først, og skiftet kontrolleres efter grænsen. Der antages to minutter til hver del, og afgangen venter ikke på det.
    - id: "2.6.3"
      roles: [dispatcher]
      en: The dispatcher speaks to a driver in Denmark only as the train reaches the border. Urgent calls are read as exempt.
      da: Tågklareraren taler først med en lokomotivfører i Danmark, når toget når grænsen. Hastemeldinger læses som undtaget.
    - id: "2.6.3.1"
      roles: [driver, dispatcher]
      title: {en: "A train without a function number", da: "Tog uden funktionsnummer"}
      en: A driver who cannot register gives the dispatcher the radio's number before setting out, and it is passed on. Having the number stands for checking the display.
      da: En lokomotivfører, der ikke kan registrere, giver tågklareraren radioens nummer før afgang, og det gives videre. At have nummeret står for kontrollen af displayet.
    - id: "2.6.4"
      roles: [station_master]
      en: The station master speaks to a driver in Sweden only as the train reaches the border. Urgent calls and referred drivers are read as exempt.
      da: Stationsbestyreren taler først med en lokomotivfører i Sverige, når toget når grænsen. Hastemeldinger og henviste lokomotivførere læses som undtaget.
    - id: "2.6.4.1"
      roles: [driver, station_master]
      en: A driver who cannot register gives the station master the radio's number before leaving Kastrup, and it is passed on. Having the number stands for checking the display.
      da: En lokomotivfører, der ikke kan registrere, giver stationsbestyreren radioens nummer før afgang fra Kastrup, og det gives videre. At have nummeret står for kontrollen af displayet.
    - {id: "2.6.4.2", heading: true}
    - id: "2.6.4.2.1"
      roles: [driver]
      en: Toward Sweden, balises switch the line radio off. Without Danish ATC, or with a set that cannot do so, switch it off yourself.
      da: Mod Sverige slukker baliser strækningsradioen. Uden dansk ATC, eller med en radio, der ikke kan det, slukker du den selv.
    - id: "2.6.4.2.2"
      roles: [driver]
      en: Toward Denmark, balises tune the line radio to A79, or else you do. Only the change by hand is checked, and not channel 0 at departure.
      da: Mod Danmark stiller baliser strækningsradioen på A79, og ellers gør du det selv. Kun det manuelle skift kontrolleres, ikke kanal 0 ved afgang.

- topic: {en: Traction current, da: Kørestrøm}
  clauses:
    - {id: "2.7", heading: true}
    - id: "2.7.1"
      roles: [driver, power_controller]
      en: "The line has 25 kV as far as the neutral section at Lernacken, switched from each country. What the driver does there is under Assumed Current."
      da: "Strækningen har 25 kV frem til neutralsektionen ved Lernacken og kobles fra hvert sit land. Hvad lokomotivføreren gør dér, står under Assumed Current."
    - id: "2.7.2"
      roles: [staff]
      reference: true
      en: Not every mast on the Swedish part has a warning sign, and the figure of live parts is missing. It only warns, so there is nothing to run.
      da: Ikke alle master på den svenske del har advarselsskilt, og figuren over spændingsførende dele mangler. Afsnittet advarer kun, så der er intet at afvikle.
    - {id: "2.7.2.1", heading: true}
    - id: "2.7.2.1.1"
      roles: [staff, work_supervisor]
      en: Keep your distance from live parts until they are dead and earthed. The book has no figure for machines, so 1.75 m is assumed for them too.
      da: Hold afstand til spændingsførende dele, til de er udkoblet og jordet. Bogen har intet tal for maskiner, så 1,75 m antages også for dem.
    - id: "2.7.2.1.2"
      roles: [staff, work_supervisor]
      en: People and hand tools stay 1.75 m from live parts. This is checked when work starts; climbing on vehicles is not simulated.
      da: Personer og håndværktøj holdes 1,75 m fra spændingsførende dele. Det kontrolleres, når arbejdet begynder; klatring på køretøjer simuleres ikke.
    - id: "2.7.2.2"
      roles: [staff, driver]
      en: Until a fallen wire is dead and earthed, stay 5 m from it and stay in a train near it. The checks hold on both sides, and keep the 5 m even afterwards.
      da: Hold 5 m til en nedfalden køreledning, og bliv i et tog nær den, til den er udkoblet og jordet. Kontrollen gælder på begge sider og fastholder de 5 m også bagefter.
    - id: "2.7.3"
      roles: [staff]
      reference: true
      en: For the Danish part it only points to SR, so it has nothing of its own to run.
      da: For den danske del henviser afsnittet kun til SR, så det har intet eget at afvikle.

- topic: {en: Vehicles and crew, da: Køretøjer og personale}
  clauses:
    - {id: "2.8", heading: true}
    - id: "2.8.1"
      roles: [operator, station_master, dispatcher]
      en: Stock needs approval in both countries, and for the tunnel. A train that lacks any does not set out on to the link.
      da: Materiel skal være godkendt i begge lande og til tunnelen. Et tog, der mangler en af delene, kører ikke ud på forbindelsen.
    - {id: "2.8.2", heading: true}
    - id: "2.8.2.1"
      roles: [station_master, dispatcher, operator]
      en: A train sets out on to the link only with working Swedish and Danish ATC, which count as one here. Test runs are excused.
      da: Et tog kører kun ud på forbindelsen med virksom svensk og dansk ATC, der her regnes som ét anlæg. Prøvekørsler er undtaget.
    - id: "2.8.2.2"
      roles: [driver, dispatcher]
      title: {en: "ATC is cut out", da: "ATC udkobles"}
      en: After cutting out ATC on the Swedish part, tell the dispatcher before going on, and keep to 70 km/h. For a train to Denmark, the station master is told.
      da: Efter udkobling af ATC på den svenske del underrettes tågklareraren før videre kørsel, og der køres højst 70 km/t. For tog mod Danmark får stationsbestyreren besked.
    - id: "2.8.2.3"
      roles: [driver, station_master]
      en: After cutting out ATC on the Danish part, tell the station master before going on, and keep to 70 km/h. For a train to Sweden, the dispatcher is told.
      da: Efter udkobling af ATC på den danske del underrettes stationsbestyreren før videre kørsel, og der køres højst 70 km/t. For tog mod Sverige får tågklareraren besked.
    - id: "2.8.2.4"
      roles: [station_master, dispatcher]
      en: Keep tunnel distance ahead of a train without ATC. The book's "if possible" is read as whenever it has yet to enter the tunnel.
      da: Hold tunnelafstand foran et tog uden ATC. Bogens "om muligt" læses som altid, når det endnu ikke er i tunnelen.
    - id: "2.8.3"
      roles: [driver, station_master, dispatcher]
      title: {en: "A defect in the train", da: "Fejl på toget"}
      en: "A train whose last wagon is unbraked does not set out. If it happens on the way, report it, empty the coaches behind, run with caution (assumed: 60 km/h), and keep tunnel distance after it."
      da: "Et tog med ubremset sidste vogn afsendes ikke. Sker det undervejs, meldes det, vognene bagest tømmes, der køres forsigtigt (antaget: 60 km/t), og der holdes tunnelafstand efter toget."
    - id: "2.8.4"
      roles: [driver, station_master, dispatcher]
      en: "Nobody rides through the tunnel in a coach whose emergency-brake override, lights or loudspeakers have failed."
      da: "Ingen kører gennem tunnelen i en vogn med fejl på nødbremseoverstropning, lys eller højttalere."
    - id: "2.8.5"
      roles: [operator, station_master, dispatcher]
      en: A work vehicle crosses the border only if both countries approve it and it surely shorts the track circuits.
      da: Et arbejdskøretøj passerer kun grænsen, hvis det er godkendt i begge lande og sikkert kortslutter sporisolationerne.
    - id: "2.9"
      roles: [operator, driver]
      en: Crews know the rules and speak Danish or Swedish. A passenger train carries someone in charge of evacuation, who is not the driver. Only that crew member is checked.
      da: Personalet kender reglerne og taler dansk eller svensk. Et passagertog har en evakueringsansvarlig, som ikke er lokomotivføreren. Kun den bemanding kontrolleres.
    - id: "2.10"
      roles: [driver]
      en: "Have TF at hand while you work on the link. A train whose driver is known to lack it does not set out."
      da: "Hav TF ved hånden under tjeneste på forbindelsen. Et tog, hvis fører vides at mangle den, afsendes ikke."
