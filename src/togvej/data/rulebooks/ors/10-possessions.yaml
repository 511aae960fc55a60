- procedure: PS.132
  en: Planning a possession for a repair
  da: Planlægge en fejlretningssporspærring
  clauses:
    - id: PS.2467
      roles: [possession_manager]
      en: Ask the signaller to plan a repair possession, giving the exact site, the markers or buffer stops to bound it, and how long you expect to need.
      da: Bed trafiklederen planlægge en fejlretningssporspærring, og oplys nøjagtigt sted, afgrænsende afsnitsmærker eller sporstoppere og ventet varighed.
    - id: PS.2468
      roles: [signaller]
      en: Plan the possession in the system and give its id to the possession manager; if it cannot be planned, refuse and say why.
      da: Planlæg sporspærringen i systemet, og giv sporspærringslederen dens id; kan den ikke planlægges, så afvis, og sig hvorfor.
    - id: PS.2469
      roles: [possession_manager]
      en: With the id in hand, go on to the procedure for requesting a possession.
      da: Gå videre til at anmode om sporspærringen, når du har fået dens id.

- procedure: PS.2500
  en: Requesting a possession
  da: Anmode om en sporspærring
  clauses:
    - id: PS.2504
      roles: [possession_manager]
      en: Ask the signaller to make the possession available, giving your name, telephone number and its id.
      da: Bed trafiklederen gøre sporspærringen tilgængelig, og oplys dit navn, dit telefonnummer og dens id.
    - id: PS.2505
      roles: [signaller]
      en: Weigh the request. If you approve, log the manager's name and telephone number with the possession's id; if you refuse, say why.
      da: Tag stilling til anmodningen. Godkender du, så log lederens navn og telefonnummer sammen med sporspærringens id; afviser du, så sig hvorfor.
    - id: PS.2506
      roles: [possession_manager]
      en: If you want extra technical protection, tell the signaller exactly which points and derailers to lock, and in which position each.
      da: Vil du have supplerende teknisk beskyttelse, så fortæl trafiklederen præcis, hvilke sporskifter og afløbssko der skal aflåses, og i hvilken stilling.
    - id: PS.2507
      roles: [signaller]
      en: Weigh any request for extra technical protection, agree it with the possession manager, and add what was agreed to the possession.
      da: Tag stilling til ønsker om supplerende teknisk beskyttelse, aftal den med sporspærringslederen, og føj det aftalte til sporspærringen.
    - id: PS.2508
      roles: [signaller]
      en: 'Tell the possession manager of any speed restriction below 25 km/h in the area: which sections, and what speed.'
      da: 'Oplys sporspærringslederen om hastighedsnedsættelser under 25 km/t i området: hvilke sporafsnit og hvilken hastighed.'
    - id: PS.2509
      roles: [signaller]
      en: Make the possession available in the signalling system.
      da: Gør sporspærringen tilgængelig i signalsystemet.

- procedure: PS.2512
  en: Taking a possession with a handheld terminal
  da: Etablere en sporspærring med håndholdt terminal
  clauses:
    - id: PS.2516
      roles: [possession_manager]
      en: Check that any extra technical protection matches what you agreed with the signaller.
      da: Se efter, at en eventuel supplerende teknisk beskyttelse svarer til aftalen med trafiklederen.
    - id: PS.2519
      roles: [possession_manager]
      en: If the extra protection is right, start taking the possession as the terminal directs; if not, call the signaller to have it corrected.
      da: Er den supplerende beskyttelse rigtig, så begynd etableringen efter terminalens anvisninger; ellers skal du kontakte trafiklederen og få den rettet.
    - id: PS.2517
      roles: [signaller]
      en: Judge whether the possession can be taken as planned, and approve or refuse; if you refuse, say why.
      da: Vurder, om sporspærringen kan etableres efter planen, og godkend eller afvis; afviser du, så sig hvorfor.
    - id: PS.2518
      roles: [possession_manager]
      en: Once the signaller approves, study the possession's limits on the terminal.
      da: Sæt dig ind i sporspærringens grænser på terminalen, når trafiklederen har godkendt.
    - id: PS.2520
      roles: [possession_manager]
      en: When the terminal shows the possession in force, write the time in your logbook, then mark out the work site.
      da: Når terminalen viser sporspærringen etableret, så skriv tidspunktet i din logbog, og marker derefter arbejdsstedet.

- procedure: PS.166
  en: Taking a possession without a handheld terminal
  da: Etablere en sporspærring uden håndholdt terminal
  clauses:
    - id: PS.2485
      roles: [possession_manager]
      en: Ask the signaller for the possession without a terminal, giving its id, its limits and why the terminal cannot be used.
      da: Bed trafiklederen etablere sporspærringen uden terminal, og oplys id, afgrænsning, og hvorfor terminalen ikke kan bruges.
    - id: PS.2486
      roles: [signaller]
      en: Judge whether the possession can be taken as planned. If you approve, activate it in the system; if you refuse, say why.
      da: Vurder, om sporspærringen kan etableres efter planen. Godkender du, så aktiver den i systemet; afviser du, så sig hvorfor.
    - id: PS.2487
      roles: [possession_manager]
      en: After approval, name the markers or buffer stops that bound the possession, and the one you stand at, which must belong to it.
      da: Nævn efter godkendelsen de afsnitsmærker eller sporstoppere, der afgrænser sporspærringen, og hvilket af spærringens mærker eller sporstoppere du står ved.
    - id: PS.2488
      roles: [signaller]
      en: With the possession active and the manager's position confirmed, give the set safety message that it is in force, with limits, tracks and time.
      da: Når sporspærringen er aktiv og lederens placering bekræftet, så afgiv den faste sikkerhedsmelding om etablering med grænser, sporforløb og klokkeslæt.
    - id: PS.2489
      roles: [possession_manager]
      en: When the signaller confirms the possession, write the time in your logbook, then mark out the work site.
      da: Når trafiklederen har bekræftet sporspærringen, så skriv tidspunktet i din logbog, og marker derefter arbejdsstedet.

- procedure: PS.186
  en: Handing over a possession
  da: Overdrage ansvaret for en sporspærring
  clauses:
    - id: PS.2482
      roles: [possession_manager]
      en: Hand over using both managers' terminals, or failing that agree the time together; either way, each of you must write the time in your logbook.
      da: Overdrag med begge lederes terminaler, eller aftal tidspunktet indbyrdes, hvis det ikke kan lade sig gøre; skriv under alle omstændigheder begge tiden i logbogen.
    - id: PS.2483
      roles: [possession_manager]
      en: 'As the new manager, report the handover to the signaller: possession id, your name and telephone number, the time, and whether terminals were used.'
      da: 'Meld som ny leder overdragelsen til trafiklederen: sporspærrings-id, dit navn og telefonnummer, tidspunktet, og om der blev brugt terminal.'
    - id: PS.2484
      roles: [signaller]
      en: Enter the time of the handover and the new manager's name and telephone number in the signaller's log.
      da: Skriv overdragelsens tidspunkt og den nye leders navn og telefonnummer i trafiklederloggen.

- procedure: PS.2421
  en: Dividing a possession
  da: Opdele en sporspærring
  clauses:
    - id: PS.2478
      roles: [possession_manager]
      en: Plan safe working in the part that remains and write it in your logbook; then brief the staff and alter the work site's marking as needed.
      da: Planlæg sikkerheden i den del, der bliver tilbage, og skriv det i logbogen; instruer så personalet, og tilpas markeringen af arbejdsstedet.
    - id: PS.2479
      roles: [possession_manager]
      en: When ready, ask the signaller through the terminal to divide the possession.
      da: Bed via terminalen trafiklederen om at opdele sporspærringen, når den er klar til det.
    - id: PS.2480
      roles: [signaller]
      en: Check that the division is the one agreed, and approve or refuse; if you refuse, say why.
      da: Kontroller, at opdelingen er den aftalte, og godkend eller afvis; afviser du, så sig hvorfor.
    - id: PS.2481
      roles: [possession_manager]
      en: On approval, write the time of the division in your logbook, then give up the unneeded part with the terminal.
      da: Skriv opdelingens tidspunkt i din logbog, når den er godkendt, og ophæv så den overflødige del med terminalen.

- procedure: PS.209
  en: Giving up a possession with a handheld terminal
  da: Ophæve en sporspærring med håndholdt terminal
  clauses:
    - id: PS.2475
      roles: [possession_manager]
      en: Ask the signaller through the terminal to end the possession.
      da: Bed via terminalen trafiklederen om at få sporspærringen ophævet.
    - id: PS.2476
      roles: [signaller]
      en: Judge whether the possession can end, and approve or refuse; if you refuse, say why.
      da: Tag stilling til, om sporspærringen kan ophæves, og godkend eller afvis; afviser du, så sig hvorfor.
    - id: PS.2477
      roles: [possession_manager]
      en: After approval, carry on as the terminal directs; when it shows the possession properly ended, write the time in your logbook.
      da: Følg terminalens anvisninger efter godkendelsen; når den viser sporspærringen korrekt ophævet, så skriv tidspunktet i din logbog.

- procedure: PS.225
  en: Giving up a possession without a handheld terminal
  da: Ophæve en sporspærring uden håndholdt terminal
  clauses:
    - id: PS.2470
      roles: [possession_manager]
      en: Ask the signaller to end the possession without a terminal, giving your name and telephone number, its id and limits, and why the terminal cannot be used.
      da: Bed trafiklederen om lov til at ophæve uden terminal, og oplys navn, telefonnummer, sporspærringens id og afgrænsning, og hvorfor terminalen ikke kan bruges.
    - id: PS.2471
      roles: [signaller]
      en: Check the details given and judge whether the possession can end; approve, or refuse and say why.
      da: Kontroller oplysningerne, og vurder, om sporspærringen kan ophæves; godkend, eller afvis, og sig hvorfor.
    - id: PS.2472
      roles: [possession_manager]
      en: 'After approval, give up the possession with the set safety message: its id, limits and tracks, and that the area is safe for service.'
      da: 'Ophæv efter godkendelsen sporspærringen med den faste sikkerhedsmelding: id, grænser, sporforløb, og at området er sikkert til drift.'
    - id: PS.2473
      roles: [signaller]
      en: Tell the possession manager the time at which it ends, then end it in the signalling system.
      da: Giv sporspærringslederen klokkeslættet for ophævelsen, og ophæv derefter spærringen i signalsystemet.
    - id: PS.2474
      roles: [possession_manager]
      en: When the signaller confirms that the possession has ended, write the time in your logbook.
      da: Skriv tidspunktet i din logbog, når trafiklederen har bekræftet, at sporspærringen er ophævet.
