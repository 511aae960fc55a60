- topic: {en: Extra trains and the weather, da: Særtog og vejret}
  clauses:
    - {id: "7", heading: true}
    - id: "7.1"
      roles: [station_master, dispatcher]
      title: {en: "An extra train", da: "Særtog"}
      en: Neither centre sends an extra train into the tunnel without the other's consent. Giving the driver its schedule is not simulated.
      da: Ingen af centralerne sender et særtog ind i tunnelen uden den andens samtykke. Udlevering af køreplanen til lokomotivføreren simuleres ikke.
    - id: "7.2"
      roles: [dispatcher]
      title: {en: "Starting again after bad weather", da: "Trafikstart efter uvejr"}
      en: "After wind or snow has stopped all traffic, the first train on each track runs on sight: on the bridge, at Peberholm and in the tunnel."
      da: "Når vind eller sne har standset al trafik, kører første tog i hvert spor på sigt: på broen, på Peberholm og i tunnelen."

- topic: {en: On the Swedish part, da: På den svenske del}
  clauses:
    - {id: "7.3", heading: true}
    - id: "7.3.1"
      roles: [driver, dispatcher]
      title: {en: "A driver without train orders", da: "Lokomotivfører uden togordre"}
      en: A driver without train orders tells the dispatcher, who gives each restriction before the train reaches it.
      da: En lokomotivfører uden togordre siger det til tågklareraren, som giver hver nedsættelse, før toget når den.
    - id: "7.3.2"
      roles: [dispatcher, driver]
      en: The dispatcher gives the orders for the Swedish part, and takes the receipts for them and for corrections to La in the tunnel.
      da: Tågklareraren giver ordrerne for den svenske del og modtager kvittering for dem og for rettelser til La i tunnelen.
    - id: "7.3.3"
      roles: [traffic_centre, dispatcher, station_master]
      title: {en: "Wind on the bridge", da: "Vind på broen"}
      en: ØSB-TC reports the wind level to both centres, who agree how to run. The dispatcher holds trains off the bridge, or gives them the table's speed. The day's forecast is not simulated.
      da: ØSB-TC melder vindniveauet til begge centraler, som aftaler afviklingen. Tågklareraren holder tog væk fra broen eller giver dem tabellens hastighed. Døgnets varsel simuleres ikke.
    - id: "7.3.4"
      roles: [dispatcher, station_master]
      title: {en: "People by the track on the Swedish part", da: "Personer ved sporet på den svenske del"}
      en: With people by the track on the Swedish part, trains run on sight at Peberholm until the police call it off. All stop there if the station master demands it.
      da: Med personer ved sporet på den svenske del køres på sigt på Peberholm, til politiet afblæser. Alt standses dér, hvis stationsbestyreren forlanger det.

- topic: {en: On the Danish part, da: På den danske del}
  clauses:
    - {id: "7.4", heading: true}
    - id: "7.4.1"
      roles: [driver]
      reference: true
      en: La is the daily list of restrictions and other changes. This is a definition, with nothing to run.
      da: La er den daglige oversigt over nedsættelser og andre afvigelser. Det er en definition uden noget at afvikle.
    - id: "7.4.1.1"
      roles: [driver, station_master]
      en: "Every driver on Danish track has the current La, and none leaves Kastrup without it. One who is already running is told each restriction by word, which is assumed."
      da: "Enhver lokomotivfører på dansk spor har gældende La, og ingen afgår fra Kastrup uden. Den, der allerede kører, får hver nedsættelse mundtligt, hvilket er antaget."
    - id: "7.4.1.2"
      roles: [dispatcher, station_master, driver]
      title: {en: "A correction to La", da: "Rettelse til La"}
      en: A train leaves Peberholm only with any correction for the tunnel in writing, never dictated. Failing that, it stops there until the station master has told the driver and confirmed it.
      da: Et tog forlader kun Peberholm med rettelser for tunnelen på skrift, aldrig dikteret. Ellers holder det dér, til stationsbestyreren har underrettet lokomotivføreren og bekræftet det.
    - id: "7.4.2"
      roles: [station_master, technician]
      title: {en: "Resetting axle counters", da: "Nulstilling af akseltællere"}
      en: Axle counters in the tunnel are reset from the panels, with the station master's leave. The track shows clear only when a train has run through.
      da: Akseltællere i tunnelen nulstilles fra panelerne med stationsbestyrerens tilladelse. Sporet vises først frit, når et tog er kørt igennem.
    - id: "7.4.3"
      roles: [station_master, traffic_centre]
      title: {en: "People by the track on the Danish part", da: "Personer ved sporet på den danske del"}
      en: With people by the track, order a sharp lookout until the police call it off. On ØSB-TC's word, alert them and ask for lights. Before they go in, close both tunnel tracks and have Peberholm stopped. Kastrup's own tracks are not closed here.
      da: Med personer ved sporet beordres skærpet udkig, til politiet afblæser. Melder ØSB-TC det, alarmeres politiet, og lyset ønskes tændt. Før politiet går ind, spærres begge tunnelspor, og Peberholm standses. Kastrups egne spor spærres ikke her.
    - id: "7.4.3.1"
      roles: [dispatcher, station_master, driver]
      title: {en: "Warning drivers from Peberholm", da: "Underretning af lokomotivførere fra Peberholm"}
      en: Trains for Kastrup stop at 141 or 271, and go on only when the station master has ordered a sharp lookout and confirmed it to the dispatcher.
      da: Tog mod Kastrup standser ved 141 eller 271 og kører først videre, når stationsbestyreren har beordret skærpet udkig og bekræftet det over for tågklareraren.
