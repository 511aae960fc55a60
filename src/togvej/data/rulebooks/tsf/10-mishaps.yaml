- topic: {en: Closing the track without a works leader, da: Sporspærring uden OR-arbejdsleder}
  clauses:
    - id: "27"
      roles: [anyone]
      reference: true
      en: It lists reasons for closing a track; the duties are in the sections below, and nothing else is asked.
      da: Det opregner grunde til at spærre et spor; pligterne står nedenfor, og intet andet kræves.
    - id: "27.1"
      roles: [anyone]
      title: {en: "Acute danger", da: "Akut fare"}
      en: If you find a track unsafe, try to stop the traffic, and tell the signaller.
      da: Finder du et spor ufarbart, så prøv at stoppe trafikken, og sig det til trafikoperatøren.
    - id: "27.1.1"
      roles: [signaller, driver]
      en: Stop what is heading for the danger, close the track, and send for those who can mend it.
      da: Stop det, der er på vej mod faren, spær sporet, og tilkald dem, der kan udbedre det.
    - id: "27.2"
      roles: [anyone]
      title: {en: "Closing the track on request", da: "Spærring efter anmodning"}
      en: Step on to the track only when the signaller has confirmed that it is closed.
      da: Gå først i sporet, når trafikoperatøren har bekræftet spærringen.
    - id: "27.2.1"
      roles: [signaller]
      en: Find out who asks, why, and exactly where.
      da: Få at vide, hvem der spørger, hvorfor og præcis hvor.
    - id: "27.2.2"
      roles: [signaller]
      en: Before confirming, see that nothing can run there and that signalling is hindered, and log it.
      da: Sørg før bekræftelsen for, at intet kan køre dertil, og at signalerne er hindret, og før det i loggen.
    - {id: "27.2.3", vacant: true}
    - id: "27.2.4"
      roles: [signaller]
      en: Open the track only when you know that it is free and fit.
      da: Åbn først sporet, når du ved, at det er frit og kan befares.
    - id: "27.2.5"
      roles: [possession_manager]
      en: When it turns into work on the infrastructure, a works leader takes the closure over.
      da: Bliver det til infrastrukturarbejde, overtager en OR-arbejdsleder spærringen.
    - id: "27.2.6"
      roles: [signaller, driver]
      en: If you lose touch with those on the track, have the first driver stop there and report.
      da: Mister du kontakten til dem i sporet, så lad første fører standse dér og melde tilbage.

- topic: {en: Failed vehicles, da: Nedbrudte køretøjer}
  clauses:
    - id: "27.3"
      roles: [driver, signaller]
      title: {en: "An unintended stop", da: "Utilsigtet standsning"}
      en: A vehicle that stops unintentionally is examined, and helped if it cannot go on.
      da: Et køretøj, der standser utilsigtet, bliver undersøgt og får hjælp, hvis det ikke kan fortsætte.
    - id: "27.3.1"
      roles: [driver]
      en: Report an unintended stop at once, and look for its cause.
      da: Meld straks en utilsigtet standsning, og find årsagen.
    - id: "27.3.2"
      roles: [driver, signaller]
      en: Close the track under a failed vehicle, and get help. It moves only with leave, and not once help has entered.
      da: Spær sporet under et nedbrudt køretøj, og skaf hjælp. Det kører kun med tilladelse, og ikke når hjælpen er kørt ind.
    - id: "27.4"
      roles: [signaller]
      title: {en: "Towing", da: "Bugsering"}
      en: Tell the assisting driver of the task by the last signal before the failed vehicle.
      da: Fortæl hjælpekøretøjets fører om opgaven senest ved sidste signal før det nedbrudte.
    - id: "27.4.1"
      roles: [signaller]
      en: Say that the track is occupied when you let the assisting vehicle in.
      da: Sig, at sporet er besat, når hjælpekøretøjet lukkes ind.
    - id: "27.4.2"
      roles: [driver, signaller]
      en: Report the pair ready, with its speed, and report both in. No signal leads to that track until then.
      da: Meld trækket klar med dets fart, og meld begge inde. Indtil da stilles der ikke signal til sporet.
    - id: "27.5"
      roles: [driver]
      en: Tow at 30 km/h at most when pulling, and 15 when pushing. Passengers get off at the nearest stop.
      da: Bugser med højst 30 km/t, når der trækkes, og 15, når der skubbes. Passagerer sættes af ved nærmeste stop.

- topic: {en: Accidents and incidents, da: Ulykker og hændelser}
  clauses:
    - {id: "28", heading: true}
    - id: "28.1"
      roles: [driver, anyone]
      title: {en: "An impact or a derailment", da: "Påkørsel eller afsporing"}
      en: Raise the alarm through the signaller if something may have been struck, or help is needed.
      da: Slå alarm gennem trafikoperatøren, hvis noget kan være påkørt, eller der er brug for hjælp.
    - id: "28.2"
      roles: [signaller]
      en: At an accident, stop the traffic, hinder the signals and call the emergency services.
      da: Ved en ulykke stoppes trafikken, signalerne hindres, og beredskabet tilkaldes.
    - {id: "28.2.1", vacant: true}
    - id: "28.3"
      roles: [signaller, power_controller]
      title: {en: "The emergency services", da: "Beredskabets indsats"}
      en: The services lead the rescue, and the power stays off until they release it.
      da: Beredskabet leder indsatsen, og strømmen forbliver afbrudt, til det frigiver den.
    - id: "28.3.1"
      roles: [driver]
      en: Stop, and stay until the signaller gives leave. After striking a person, lower the pantographs.
      da: Stands, og bliv holdende, til trafikoperatøren giver lov. Sænk strømaftagerne efter en personpåkørsel.
    - id: "28.3.2"
      roles: [signaller]
      en: Resume only when the services have reported the track clear.
      da: Genoptag først driften, når beredskabet har meldt sporet ryddet.
    - id: "28.4"
      roles: [signaller]
      title: {en: "A road user at a crossing", da: "En trafikant i en overkørsel"}
      en: Record every safety incident.
      da: Registrer hver sikkerhedsmæssig hændelse.
    - id: "28.4.1"
      roles: [driver, signaller]
      en: Report a road user who runs a closed crossing, and pass it to the police.
      da: Meld en trafikant, der kører over en lukket overkørsel, og giv det videre til politiet.
    - id: "28.4.2"
      roles: [signaller]
      en: Tell the investigator of every incident, and send a technician to any at a crossing.
      da: Fortæl undersøgelsesvagten om hver hændelse, og send en tekniker til alle ved overkørsler.
    - id: "28.4.3"
      roles: [anyone]
      reference: true
      en: The investigator tells the national board, outside the railway, so nothing is run.
      da: Undersøgelsesvagten underretter Havarikommissionen uden for banen, så intet simuleres.
    - id: "28.5"
      roles: [driver, anyone]
      title: {en: "An investigation", da: "En undersøgelse"}
      en: Move and change nothing that is under investigation.
      da: Flyt og ændr intet, der er under undersøgelse.
    - id: "28.5.1"
      roles: [signaller]
      en: Have technicians examine the place of a derailment.
      da: Lad teknikere se på stedet for en afsporing.
    - id: "28.5.2"
      roles: [signaller]
      en: Leave the signalling there alone until the investigator allows.
      da: Lad sikringsanlægget dér være, til undersøgelsesvagten tillader andet.
    - id: "28.5.3"
      roles: [signaller, investigator]
      en: Stock from an accident moves only when it has been passed.
      da: Materiel fra en ulykke flyttes først, når det er godkendt.
    - id: "28.5.4"
      roles: [anyone]
      reference: true
      en: A neighbouring railway is told by an instruction that we lack; no layout has such a neighbour, so nothing is run.
      da: En nabobane underrettes efter en instruks, vi ikke har; ingen sporplan har en sådan nabo, så intet simuleres.
    - id: "28.6"
      roles: [signaller, driver]
      title: {en: "Evacuating the control centre", da: "Evakuering af OCC"}
      en: When the control centre is evacuated, each train runs to its next station or street stop, and waits.
      da: Når OCC evakueres, kører hvert køretøj til næste station eller gadestop og venter.
    - id: "28.6.1"
      roles: [signaller]
      en: Call all drivers, take the exit signals out of automatic working, release their routes, and tell the neighbours and the investigator.
      da: Kald alle førere, tag udkørselssignalerne ud af automatik, opløs deres togveje, og varsl naboer og undersøgelsesvagt.
    - id: "28.6.2"
      roles: [driver]
      en: Go on only with the signaller's leave.
      da: Kør først videre med trafikoperatørens tilladelse.
    - id: "28.7"
      roles: [driver]
      title: {en: "Evacuating passengers", da: "Evakuering af passagerer"}
      en: Away from a platform, evacuate only with leave, unless life is at risk.
      da: Evakuer uden for perron kun med tilladelse, medmindre der er livsfare.
    - id: "28.7.1"
      roles: [driver]
      en: Report where you stand, keep the doors shut, and tell the passengers why.
      da: Meld, hvor du holder, hold dørene lukket, og fortæl passagererne hvorfor.
    - id: "28.7.2"
      roles: [signaller]
      en: Close the tracks, and tell the investigator, before you permit an evacuation.
      da: Spær sporene, og underret undersøgelsesvagten, før du tillader evakuering.
