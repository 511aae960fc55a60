- procedure: PS.970
  en: Reporting an incident
  da: Indmelding af hændelse
  clauses:
    - id: PS.974
      roles: [anyone]
      en: 'Report an incident to the signaller at once: your name and contact details, where, what kind, and anything else that matters.'
      da: 'Meld straks en hændelse til trafiklederen: dit navn og dine kontaktoplysninger, sted, art og alt andet af betydning.'
    - id: PS.975
      roles: [signaller]
      en: Report any incident you see, take part in or hear of through Banedanmark's incident process.
      da: Rapporter enhver hændelse, du ser, er part i eller hører om, efter Banedanmarks hændelsesproces.
    - id: PS.976
      roles: [signaller]
      en: If the incident could grow, use every means you have to keep it from getting worse.
      da: Kan hændelsen udvikle sig, så brug alle midler på at hindre, at den bliver værre.
    - id: PS.977
      roles: [signaller]
      en: After possible driver error, with a driver affected, or with defective stock as the cause, get the coordination group's permission before the train goes on.
      da: Ved mulig førerfejl, påvirket fører eller defekt materiel som årsag skal du have koordinationsgruppens tilladelse, før der køres videre.
    - id: PS.978
      roles: [signaller]
      en: If the infrastructure caused the incident or was damaged, get the maintenance coordinator's word that it is safe before service resumes.
      da: Var infrastrukturen årsagen, eller er den skadet, så få D&V-koordinatorens bekræftelse på, at det er sikkert, før driften genoptages.

- procedure: PS.827
  en: Observations while running
  da: Observationer under kørslen
  clauses:
    - id: PS.830
      roles: [driver]
      en: Always keep an eye on the state of the infrastructure and of passing trains and vehicles.
      da: Hold altid øje med, hvilken stand infrastrukturen og forbikørende tog og køretøjer er i.
    - id: PS.831
      roles: [signaller]
      en: You may ask a driver to keep a special lookout, for instance on sight; if you do, say exactly from where to where, and require a report back.
      da: Du kan bede en fører holde særligt udkig, fx ved kørsel på sigt; angiv i så fald nøjagtigt hvorfra og hvortil, og forlang tilbagemelding.
    - id: PS.832
      roles: [driver]
      en: Keep the special lookout you were asked for, and report back to the signaller afterwards.
      da: Hold det særlige udkig, du er bedt om, og meld bagefter tilbage til trafiklederen.
    - id: PS.833
      roles: [driver]
      en: On seeing a possible danger to your own train or vehicle, slow down, or stop if need be, and tell the signaller.
      da: Ser du en mulig fare for dit eget tog eller køretøj, så sæt farten ned, eller stands om nødvendigt, og meld det til trafiklederen.
    - id: PS.834
      roles: [driver]
      en: On seeing a possible danger to other trains or ICI vehicles, make an emergency call at once.
      da: Ser du en mulig fare for andre tog eller ICI-køretøjer, så foretag straks nødopkald.
    - id: PS.835
      roles: [driver]
      en: Tell the signaller of any fault you see on the infrastructure or on other trains and ICI vehicles.
      da: Meld de fejl, du ser på infrastrukturen eller på andre tog og ICI-køretøjer, til trafiklederen.

- procedure: PS.953
  en: Protected area at the request of staff
  da: Trafiklederbeskyttet område efter anmodning af personale
  clauses:
    - id: PS.956
      roles: [anyone]
      en: Ask the signaller for a protected area, giving your name, telephone number if possible, where you are, the area wanted and why.
      da: Bed trafiklederen om et beskyttet område, og oplys navn, om muligt telefonnummer, hvor du er, hvilket område det gælder, og hvorfor.
    - id: PS.957
      roles: [signaller]
      en: Judge how large the area must be, allowing that the caller may not know the place well; you may refuse the request.
      da: Vurder områdets størrelse, og husk, at den, der beder om det, måske ikke er stedkendt; du kan afvise anmodningen.
    - id: PS.958
      roles: [signaller]
      en: Protect the area with the means you have.
      da: Beskyt området med de midler, du råder over.
    - id: PS.959
      roles: [signaller]
      en: Once the area is protected, tell the person who asked where its limits are.
      da: Fortæl den, der bad om beskyttelsen, hvor grænserne går, når området er beskyttet.
    - id: PS.960
      roles: [signaller]
      en: Keep the protection until the person who asked for it confirms it is no longer needed.
      da: Bevar beskyttelsen, til den, der bad om den, bekræfter, at der ikke er brug for den mere.

- procedure: PS.962
  en: Protected area at the request of the emergency services
  da: Trafiklederbeskyttet område efter anmodning af beredskaberne
  clauses:
    - id: PS.966
      roles: [signaller]
      en: When the coordination group asks, protect an area for the emergency services, sizing it for people with no railway training.
      da: Beskyt et område til beredskaberne, når koordinationsgruppen beder om det, og afpas størrelsen efter, at de ikke har jernbaneuddannelse.
    - id: PS.2308
      roles: [signaller]
      en: Protect the area with the means you have.
      da: Beskyt området med de midler, du råder over.
    - id: PS.967
      roles: [signaller]
      en: Once the area is protected, tell the coordination group where its limits are.
      da: Fortæl koordinationsgruppen, hvor grænserne går, når området er beskyttet.
    - id: PS.968
      roles: [signaller]
      en: Keep the protection until the coordination group confirms it is no longer needed.
      da: Bevar beskyttelsen, til koordinationsgruppen bekræfter, at der ikke er brug for den mere.

- procedure: PS.737
  en: Handling an emergency call
  da: Håndtering af nødopkald
  clauses:
    - id: PS.741
      roles: [driver]
      en: Alert the signaller by emergency call when you see or are caught up in an emergency.
      da: Alarmer trafiklederen med nødopkald, når du ser eller selv står i en nødsituation.
    - id: PS.742
      roles: [driver]
      en: On hearing an emergency call, slow to 40 km/h at once, and be ready to stop if it concerns your train.
      da: Hører du et nødopkald, så gå straks ned på 40 km/t, og vær klar til at standse, hvis det berører dit tog.
    - id: PS.743
      roles: [signaller]
      en: Decide whether the emergency endangers other traffic; if it does, stop all movements into the danger area.
      da: Afgør, om nødsituationen bringer anden trafik i fare; stands i så fald al kørsel mod fareområdet.
    - id: PS.744
      roles: [signaller]
      en: Start the procedure for calling the emergency services.
      da: Start proceduren for tilkald af beredskaberne.
    - id: PS.745
      roles: [signaller]
      en: Tell the coordination group about the emergency.
      da: Giv koordinationsgruppen besked om nødsituationen.
    - id: PS.746
      roles: [signaller]
      en: Alert the other parties that the area's local instruction names, and follow any special procedure in it.
      da: Underret de øvrige parter, som områdets lokale instruktion nævner, og følg dens eventuelle særlige procedurer.

- procedure: PS.699
  en: Stopping trains and ICI vehicles heading into a danger area
  da: Stop tog og ICI-køretøjer på vej ind i et fareområde
  clauses:
    - id: PS.704
      roles: [signaller]
      en: Stop supervised trains with an authority in or into the danger area, by releasing routes by hand or sending stop orders.
      da: Stands overvågede tog med kørtilladelse i eller ind i fareområdet ved at frigive ruter manuelt eller sende stopordrer.
    - id: PS.705
      roles: [signaller]
      en: Make sure automatic route setting is off in and into the danger area.
      da: Sørg for, at automatisk ruteindstilling er slået fra i og ind mod fareområdet.
    - id: PS.706
      roles: [signaller]
      en: Stop unsupervised moves in or into the area by emergency call, then check with each driver; see that any railway running alongside is warned.
      da: Stands ikke-overvåget kørsel i eller ind i området med nødopkald, og få det bekræftet af hver fører; sørg for, at en parallel bane bliver varslet.
    - id: PS.708
      roles: [driver]
      en: Stop at once when the signaller orders it.
      da: Stands straks, når trafiklederen beordrer det.
    - id: PS.707
      roles: [signaller]
      en: If there is a possession in the danger area, order its manager to stop every movement in it.
      da: Ligger der en sporspærring i fareområdet, så giv dens leder ordre om at standse al kørsel i den.
    - id: PS.709
      roles: [possession_manager]
      en: Stop every movement in the possession at once when the signaller orders it.
      da: Stands straks al kørsel i sporspærringen, når trafiklederen beordrer det.

- procedure: PS.677
  en: Striking an object or derailing
  da: Påkørsel af objekt og/eller afsporing
  clauses:
    - id: PS.680
      roles: [driver]
      en: After a strike or derailment, judge at once how serious it is and whether other traffic is in danger.
      da: Vurder straks efter påkørsel eller afsporing, hvor alvorligt det er, og om anden trafik er i fare.
    - id: PS.681
      roles: [driver]
      en: If other traffic is in danger, or you cannot tell, at once apply the emergency brake, make an emergency call and tell the signaller all you know.
      da: Er anden trafik i fare, eller er du i tvivl, så nødbrems straks, foretag nødopkald, og fortæl trafiklederen alt af betydning.
    - id: PS.682
      roles: [operator]
      reference: true
      en: The operator must have its own procedures for when a person may have been struck; they are not public, so nothing is run.
      da: Jernbanevirksomheden skal have egne procedurer for mulig personpåkørsel; de er ikke offentlige, så intet simuleres.
    - id: PS.683
      roles: [driver]
      en: If you think you have struck a person, follow the operator's procedure for that and tell the signaller.
      da: Tror du, at du har ramt en person, så følg jernbanevirksomhedens procedure for det, og meld det til trafiklederen.
    - id: PS.685
      roles: [signaller]
      en: On a report of a person possibly struck or a derailment, set the failed-train mark and stop all movements by the danger-area procedure.
      da: Ved melding om mulig personpåkørsel eller afsporing skal du markere toget som fejlramt og standse al kørsel efter proceduren for fareområder.
    - id: PS.686
      roles: [driver]
      en: At a stand, expect a shortened authority; find what you hit, reconsider the danger to others, and give the signaller any news and the time needed to inspect.
      da: Regn med forkortet kørtilladelse efter standsning; find ud af, hvad du ramte, genovervej faren for andre, og meld nyt samt ventet undersøgelsestid til trafiklederen.
    - id: PS.687
      roles: [operator]
      reference: true
      en: The operator must lay down when a train needs expert inspection after a strike; that is not public, so nothing is run.
      da: Jernbanevirksomheden skal fastlægge, hvornår et tog skal ses af en materielkyndig efter påkørsel; det er ikke offentligt, så intet simuleres.
    - id: PS.688
      roles: [driver]
      en: Having reported, try to find how far stock and infrastructure are damaged, without putting anyone at risk.
      da: Forsøg efter meldingen at klarlægge skaderne på materiel og infrastruktur, uden at nogen kommer i fare.
    - id: PS.689
      roles: [driver]
      en: With no visible damage to the infrastructure and a train fit to run, you may ask for an authority; after an emergency brake you must ask permission to go on.
      da: Ses ingen skade på infrastrukturen, og kan toget køre normalt, må du bede om kørtilladelse; efter nødbremsning skal du bede om lov til at køre videre.
    - id: PS.690
      roles: [driver]
      en: Tell the signaller of any restrictions on the train and any visible damage to the infrastructure; you may then ask for an authority.
      da: Meld togets begrænsninger og synlige skader på infrastrukturen til trafiklederen; derefter må du bede om kørtilladelse.
    - id: PS.691
      roles: [driver]
      en: Tell the signaller if the train cannot be moved.
      da: Meld til trafiklederen, hvis toget ikke kan flyttes.
    - id: PS.692
      roles: [signaller]
      en: Handle any reported damage to the infrastructure as an infrastructure fault.
      da: Behandl meldte skader på infrastrukturen efter proceduren for infrastrukturfejl.
    - id: PS.693
      roles: [signaller]
      en: Remove the failed-train mark when the driver asks for a new authority and has reported no restrictions.
      da: Fjern markeringen som fejlramt, når føreren beder om ny kørtilladelse uden at have meldt begrænsninger.
    - id: PS.694
      roles: [signaller]
      en: If the train can go on with restrictions, weigh their effect on traffic and remove the failed-train mark.
      da: Kan toget køre med begrænsninger, så vurder følgerne for trafikken, og fjern markeringen som fejlramt.
    - id: PS.695
      roles: [signaller]
      en: If the train cannot be moved, start the procedure for assisting failed stock.
      da: Kan toget ikke flyttes, så start proceduren for hjælp til fejlramt materiel.
    - id: PS.696
      roles: [signaller]
      en: If you need to know more, you may have drivers look by the procedure for observations while running.
      da: Har du brug for at vide mere, kan du lade førere holde udkig efter proceduren for observationer under kørslen.

- procedure: PS.712
  en: Calling the emergency services
  da: Tilkald beredskaberne
  clauses:
    - id: PS.715
      roles: [signaller]
      en: Call the emergency services at once if they seem needed or the driver asks for them.
      da: Tilkald straks beredskaberne, hvis det ser ud til at være nødvendigt, eller føreren beder om det.
    - id: PS.2401
      roles: [signaller]
      en: When calling the rescue service to an ICI vehicle with dangerous goods, give the RID class, UN number and where the goods are.
      da: Kalder du redningsberedskabet til et ICI-køretøj med farligt gods, så oplys RID-klasse, UN-nummer og godsets placering.
    - id: PS.2402
      roles: [driver]
      en: If you call the rescue service yourself and carry dangerous goods, give the RID class, UN number and where the goods are.
      da: Kalder du selv redningsberedskabet, og har du farligt gods med, så oplys RID-klasse, UN-nummer og godsets placering.
    - id: PS.716
      roles: [driver]
      en: Tell the signaller if you have called the emergency services, or know that someone on board has.
      da: Meld til trafiklederen, hvis du har tilkaldt beredskaberne eller ved, at nogen om bord har gjort det.
    - id: PS.718
      roles: [signaller]
      en: Tell the coordination group when the emergency services have been called to a train or ICI vehicle.
      da: Giv koordinationsgruppen besked, når der er kaldt beredskab til et tog eller ICI-køretøj.

- procedure: PS.721
  en: Evacuating a train
  da: Evakuering af tog
  clauses:
    - id: PS.724
      roles: [operator]
      reference: true
      en: The operator must have its own evacuation procedures for every type of stock; they are not public, so nothing is run.
      da: Jernbanevirksomheden skal have egne evakueringsprocedurer for hver materieltype; de er ikke offentlige, så intet simuleres.
    - id: PS.725
      roles: [driver]
      en: If you judge that the train must be evacuated, give the signaller its exact position and ask for a protected area.
      da: Vurderer du, at toget skal evakueres, så giv trafiklederen dets nøjagtige position, og bed om et beskyttet område.
    - id: PS.727
      roles: [signaller]
      en: Put the failed-train mark on the train to be evacuated, and set up a protected area as at the request of staff.
      da: Marker toget, der skal evakueres, som fejlramt, og opret et beskyttet område som efter anmodning af personale.
    - id: PS.728
      roles: [signaller]
      en: If you know of a fallen overhead wire near the train, start the procedure for an emergency power isolation.
      da: Kender du til en nedrevet køreledning nær toget, så start proceduren for nødkørestrømsafbrydelse.
    - id: PS.730
      roles: [signaller]
      en: Before permitting evacuation, check that every condition in the area's local instruction is met.
      da: Kontroller, at alle den lokale instruktions betingelser er opfyldt, før du tillader evakuering.
    - id: PS.731
      roles: [signaller]
      en: With the area secured you may permit the evacuation; when you have, tell the coordination group.
      da: Når området er sikret, må du tillade evakueringen; giv derefter koordinationsgruppen besked.
    - id: PS.732
      roles: [driver]
      en: Once the signaller permits it, evacuate by the operator's procedure and the area's local instruction.
      da: Evakuer efter jernbanevirksomhedens procedure og områdets lokale instruktion, når trafiklederen har tilladt det.
    - id: PS.733
      roles: [driver]
      en: Tell the signaller when the evacuation is over and no staff or passengers remain on the track.
      da: Meld til trafiklederen, når evakueringen er slut, og hverken personale eller passagerer er i sporet.
    - id: PS.734
      roles: [signaller]
      en: Once the driver reports the evacuation over and the track clear of people, you may remove the failed-train mark and tell the coordination group.
      da: Når føreren har meldt evakueringen slut og sporet rømmet, må du fjerne markeringen som fejlramt og give koordinationsgruppen besked.
