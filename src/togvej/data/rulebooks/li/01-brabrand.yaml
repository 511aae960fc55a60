- topic: {en: Brabrand, da: Brabrand}
  clauses:
    - id: "Brabrand.1"
      roles: [signaller]
      title: {en: "Running on the second main track", da: "Kørsel ad 2. hovedspor"}
      en: Running on the second main track is going from track 2 or 3 toward Aarhus H and the system boundary Ar-904.
      da: Kørsel ad 2. hovedspor er kørsel fra spor 2 eller 3 mod Aarhus H og systemgrænsen Ar-904.
    - id: "Brabrand.2"
      roles: [signaller, station_master]
      en: Agree it with the station master before letting a train into the transition area on that track.
      da: Aftal det med stationsbestyreren, før et tog lukkes ind i transitionsområdet ad det spor.
    - id: "Brabrand.3"
      roles: [signaller]
      en: Before a train that is to pass Br-022 leaves its platform, tell its driver that it runs on the left from the boundary.
      da: Før et tog, der skal forbi Br-022, forlader perronen, får lokomotivføreren at vide, at det kører i venstre spor fra grænsen.
    - id: "Brabrand.4"
      roles: [signaller, station_master]
      en: "Once a train has been given the way on to the second main track, let no other past Br-020 until that one is reported in at Aarhus H."
      da: "Når et tog har fået tilladelse til 2. hovedspor, må intet andet passere Br-020, før toget er meldt ankommet til Aarhus H."
    - id: "Brabrand.5"
      roles: [signaller]
      title: {en: "The predefined restriction", da: "Den foruddefinerede hastighedsnedsættelse"}
      en: When a train is to pass Br-022, a ready-made restriction brings it over the boundary at no more than 70 km/h.
      da: Når et tog skal forbi Br-022, bringer en foruddefineret nedsættelse det over grænsen med højst 70 km/t.
    - id: "Brabrand.6"
      roles: [signaller]
      en: It is 70 km/h, from 50 m before Ar-904 to Ar-901. The end of the transition area stands for Ar-901.
      da: Den er på 70 km/t, fra 50 m før Ar-904 til Ar-901. Transitionsområdets ende står for Ar-901.
    - id: "Brabrand.7"
      roles: [signaller]
      en: Activate it before letting a train past Br-022. One act stands for ORF's procedure.
      da: Aktivér den, før et tog får lov at passere Br-022. Én handling står for proceduren i ORF.
    - id: "Brabrand.8"
      roles: [signaller]
      en: No technician need ask for it to be activated.
      da: Ingen tekniker behøver at anmode om aktiveringen.
    - id: "Brabrand.9"
      roles: [signaller]
      en: Keep it active while a train is running that way past Br-022.
      da: Hold den aktiv, så længe et tog kører den vej forbi Br-022.
    - id: "Brabrand.10"
      roles: [signaller]
      en: Deactivate it when the train has passed the boundary. Here that is when all of it has left the restriction and no other train is near.
      da: Deaktivér den, når toget har passeret grænsen. Her er det, når hele toget er ude af nedsættelsen, og intet andet tog er nær.
    - id: "Brabrand.11"
      roles: [signaller]
      en: No technician need ask for it to be deactivated.
      da: Ingen tekniker behøver at anmode om deaktiveringen.
    - id: "Brabrand.12"
      roles: [signaller]
      title: {en: "An unplanned restriction by the transition area", da: "Ikke planlagt nedsættelse ved transitionsområdet"}
      en: A procedure for an unplanned restriction between Br-015 and Br-301, or between Br-013 and Br-101.
      da: En procedure for en ikke planlagt nedsættelse mellem Br-015 og Br-301 eller mellem Br-013 og Br-101.
    - id: "Brabrand.13"
      roles: [signaller]
      en: Have such a restriction planned so that it reaches into the transition area.
      da: Få en sådan nedsættelse planlagt, så den når ind i transitionsområdet.
    - id: "Brabrand.14"
      roles: [signaller]
      en: Then follow ORF's procedure for a restriction in a transition area. The assumed handling of any restriction stands for it.
      da: Følg derefter proceduren i ORF for en nedsættelse i et transitionsområde. Den antagne håndtering af enhver nedsættelse står for den.
