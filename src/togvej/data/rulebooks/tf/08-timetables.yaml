- topic: {en: Timetables, da: Tjenestekøreplaner}
  clauses:
    - {id: "8", heading: true}
    - id: "8.1"
      roles: [staff]
      reference: true
      en: Each country's infrastructure manager allots paths and draws up timetables. A scenario brings its own, so there is nothing to run.
      da: Hvert lands infrastrukturforvalter tildeler kanaler og laver køreplaner. Et scenarie har sin egen, så der er intet at afvikle.
    - id: "8.2"
      roles: [staff]
      reference: true
      en: Swedish timetables hold east of Peberholm, and Danish ones west of it. A scenario has one for both, so there is nothing to run.
      da: Svenske køreplaner gælder øst for Peberholm og danske vest derfor. Et scenarie har én for begge, så der er intet at afvikle.
    - id: "8.3"
      roles: [station_master, dispatcher, operator]
      en: Trains to Denmark have odd numbers and trains to Sweden even ones. None changes its number at the border.
      da: Tog mod Danmark har ulige numre og tog mod Sverige lige. Intet tog skifter nummer ved grænsen.
    - id: "8.4"
      roles: [dispatcher, station_master]
      title: {en: "Turning a train away", da: "Afvisning af et tog"}
      en: The dispatcher and DcDk may add and cancel trains, each on their side. Only cancelling a barred train is simulated, with the station master in place of DcDk.
      da: Tågklareraren og DcDk må tillyse og aflyse tog på hver sin side. Kun aflysning af et afvist tog simuleres, med stationsbestyreren i stedet for DcDk.
