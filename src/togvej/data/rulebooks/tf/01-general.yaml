- topic: {en: General provisions, da: Almindelige bestemmelser}
  clauses:
    - id: "0"
      roles: [staff, operator]
      reference: true
      en: Who issues TF, who is given it, and that the Danish text prevails. Handing it out and teaching it lie outside the working of trains, so there is nothing to run.
      da: Hvem der udgiver TF, hvem der får den, og at den danske tekst går forud. Fordeling og instruktion ligger uden for togdriften, så der er intet at afvikle.
    - {id: "1", heading: true}
    - id: "1.1"
      roles: [staff]
      en: TF holds from Kastrup to Lernacken, on top of SR west of km 18.2 and TTJ east of it. Assumptions stand in for both.
      da: TF gælder fra Kastrup til Lernacken, oven på SR vest for km 18,2 og TTJ øst derfor. Antagelser træder i stedet for begge.
    - id: "1.2"
      roles: [station_master, dispatcher, driver]
      en: Speak your own language plainly, with numbers digit by digit. Plain speech is checked only between the two centres.
      da: Tal dit eget sprog tydeligt, med tal ciffer for ciffer. Klart sprog kontrolleres kun mellem de to centraler.
    - {id: "1.3", heading: true}
    - id: "1.3.1"
      roles: [staff]
      reference: true
      en: A locomotive is any traction unit. This is a definition, with nothing to run.
      da: Et lokomotiv er enhver trækkraftenhed. Det er en definition uden noget at afvikle.
    - id: "1.3.2"
      roles: [driver]
      reference: true
      en: A driver is whoever drives a traction unit. This is a definition, with nothing to run.
      da: En lokomotivfører er enhver, der fører en trækkraftenhed. Det er en definition uden noget at afvikle.
    - id: "1.3.3"
      roles: [possession_manager]
      reference: true
      en: The strails are where road-rail vehicles go on to tracks 1 and 2 at Peberholm. This is a definition, with nothing to run.
      da: Strails er stederne, hvor tovejskøretøjer sættes på spor 1 og 2 på Peberholm. Det er en definition uden noget at afvikle.
    - {id: "1.3.4", heading: true}
    - id: "1.3.4.1"
      roles: [dispatcher, station_master]
      en: "Tunnel distance toward Kastrup: leave Peberholm only when the train ahead on that track is past points 11 or 12. The end of the tunnel stands for those points."
      da: "Tunnelafstand mod Kastrup: Kør først fra Peberholm, når toget foran i samme spor er forbi sporskifte 11 eller 12. Tunnelens ende står for de sporskifter."
    - id: "1.3.4.2"
      roles: [station_master]
      en: "Tunnel distance toward Sweden: leave Kastrup only when the train ahead on that track is past signal 22 or 52."
      da: "Tunnelafstand mod Sverige: Kør først fra Kastrup, når toget foran i samme spor er forbi signal 22 eller 52."
