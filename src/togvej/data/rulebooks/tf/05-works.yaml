- topic: {en: Work on the infrastructure, da: Infrastrukturarbejder}
  clauses:
    - {id: "5", heading: true}
    - id: "5.1"
      roles: [work_supervisor]
      reference: true
      en: It only points to another book for planning and staffing, so it has nothing of its own to run.
      da: Afsnittet henviser kun til en anden bog om planlægning og personale, så det har intet eget at afvikle.
    - {id: "5.2", heading: true}
    - id: "5.2.1"
      roles: [possession_manager, dispatcher]
      en: "On the Swedish part, deal only with the dispatcher, who tells the station master of possessions at Peberholm. On the bridge, L-skydd, read as work under a lookout, is only for signal work."
      da: "På den svenske del tales kun med tågklareraren, som melder sporspærringer på Peberholm til stationsbestyreren. På broen er L-skydd, læst som arbejde med vagtpost, kun til signalarbejde."
    - id: "5.2.1.1"
      roles: [dispatcher, station_master]
      en: Before a possession or shunting between 141 or 271 and the border, signalling into the adjoining tunnel track is hindered.
      da: Før sporspærring eller rangering mellem 141 eller 271 og grænsen hindres signalgivning til det tilstødende tunnelspor.
    - id: "5.2.1.2"
      roles: [possession_manager, dispatcher]
      en: A vehicle goes on at the strails only with the next track closed too. All Peberholm counts as the strails, and this is checked at the moment that it goes on.
      da: Et køretøj sættes kun på ved strails, når nabosporet også er spærret. Hele Peberholm regnes som strails, og det kontrolleres i det øjeblik, det sættes på.
    - id: "5.2.2"
      roles: [possession_manager, station_master]
      title: {en: "A possession on the link", da: "Sporspærring på forbindelsen"}
      en: On the Danish part, deal only with the station master, who tells the dispatcher when a possession begins and ends.
      da: På den danske del tales kun med stationsbestyreren, som melder til tågklareraren, når en sporspærring begynder og slutter.
    - id: "5.2.2.1"
      roles: [possession_manager]
      en: In the tunnel, press the cover button before work starts, so that the track shows occupied, and again before reporting it free. There is one button for each possession here.
      da: I tunnelen trykkes på knappen for stedlig dækning før arbejdet, så sporet vises besat, og igen, før det meldes frit. Her er der én knap for hver sporspærring.
    - id: "5.2.2.2"
      roles: [station_master, possession_manager, technician]
      en: If the track still shows occupied after a possession, hold the block, permit a reset of the whole track, and send the first train on an order, on sight. Here a technician resets it.
      da: Vises sporet stadig besat efter en sporspærring, spærres blokken, hele sporet tillades nulstillet, og første tog kører på ordre og på sigt. Her nulstiller en tekniker.
    - id: "5.2.3"
      roles: [possession_manager, station_master, dispatcher]
      en: Work on both sides of the border is split into one possession on each.
      da: Arbejde på begge sider af grænsen deles i én sporspærring på hver side.
