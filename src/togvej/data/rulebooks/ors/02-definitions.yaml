- topic: {en: Automatic mode (AM), da: AM (automatisk kørsel)}
  clauses:
    - id: Def.2
      roles: [driver]
      en: In AM, let the train drive itself to the timetable under full supervision; it changes to SM if you use the controller, and at each passenger stop.
      da: Lad i AM toget køre selv efter køreplanen under fuld overvågning; det går i SM, hvis du betjener kørekontrollen, og ved hvert passagerstop.
    - id: Def.3
      roles: [driver]
      en: In AM, watch the line and passing traffic, and be ready to take over if anything looks wrong.
      da: Hold i AM øje med banen og passerende trafik, og vær klar til at tage over, hvis noget ser forkert ud.

- topic: {en: Confirm CM, da: Bekræft CM}
  clauses:
    - id: Def.788
      roles: [driver]
      en: Confirm CM only to couple or split, to park close to a buffer stop, shunting area or train, inside a shunting area, or with the signaller's permission.
      da: Bekræft kun CM ved kobling eller deling, ved parkering tæt på sporstopper, rangerområde eller tog, i et rangerområde eller med trafiklederens tilladelse.

- topic: {en: Confirm RM, da: Bekræft RM}
  clauses:
    - id: Def.320
      roles: [driver]
      en: Confirm RM only at a stand with the signaller's permission, below RM speed when the DMI announces a shunting area, or with a valid written order to proceed.
      da: Bekræft kun RM, når du holder stille og har trafiklederens tilladelse, er under RM-hastighed med rangerområde varslet på DMI'et eller har en gyldig ordre Fortsæt.
    - id: Def.321
      roles: [signaller]
      en: Before you let a driver confirm RM, make sure that no other train can move in that axle-counter section or those next to it.
      da: Sørg for, at intet andet tog kan køre i akseltællerafsnittet eller naboafsnittene, før du lader S-baneføreren bekræfte RM.

- topic: {en: Brake intervention, da: Bremseintervention}
  clauses:
    - id: Def.154
      roles: [driver]
      en: "Keep to the limit: about 2 km/h over sounds an alarm, more applies the service brake until you are back at it, and about 7 km/h over brings an emergency stop."
      da: "Hold hastigheden: ca. 2 km/t for meget giver alarm, mere giver driftsbremsning ned til grænsen, og ca. 7 km/t for meget giver nødbremsning til stilstand."

- topic: {en: Coupling mode (CM), da: CM (koblingskørsel)}
  clauses:
    - id: Def.347
      roles: [driver, signaller]
      en: Use CM to join or share a section with a standing train; it is offered at 25 km/h or less, if timetabled or entered by the signaller, and the driver must confirm it.
      da: Brug CM til at koble til eller dele afsnit med et holdende tog; CM tilbydes ved højst 25 km/t efter køreplan eller trafiklederens indtastning og skal bekræftes.
    - id: Def.348
      roles: [driver]
      en: In CM, keep to 25 km/h or any lower temporary limit, and stop short of the standing train before you select coupling.
      da: Kør i CM højst 25 km/t, eller mindre ved en lavere midlertidig nedsættelse, og stands foran det holdende tog, før du vælger tilkobling.

- topic: {en: Cab display (DMI), da: DMI}
  clauses:
    - id: Def.17
      roles: [driver]
      en: Obey the DMI; where it conflicts with a written order to stay or the signaller's special instructions, follow the most restrictive.
      da: Følg DMI'et; strider det mod en skriftlig ordre Bliv holdende eller trafiklederens særlige instruktioner, så følg det mest restriktive.
    - id: Def.18
      roles: [driver]
      en: Treat a faulty or unreadable DMI as an on-board unit failure; if what it shows seems wrong or meant for another train, stop and call the signaller.
      da: Regn et defekt eller ulæseligt DMI som fejl i togkontrolanlægget; virker visningen forkert eller beregnet for et andet tog, så stands og kald trafiklederen.

- topic: {en: Failed train, da: Fejlramt tog}
  clauses:
    - id: Def.109
      roles: [driver]
      en: Tell the signaller when your train has failed.
      da: Giv trafiklederen besked, når dit tog er fejlramt.

- topic: {en: Slippery rails, da: Glatte skinner}
  clauses:
    - id: Def.9
      roles: [driver]
      en: When the DMI shows slippery rails, allow for weaker braking while you drive by hand.
      da: Regn med dårligere bremseevne ved manuel kørsel, når DMI'et viser glatte skinner.

- topic: {en: Assisting train, da: Hjælpetog}
  clauses:
    - id: Def.488
      roles: [signaller]
      en: Tell the driver that the train is now an assisting train before you let it run to the failed train.
      da: Fortæl S-baneføreren, at toget nu er hjælpetog, før du lader det køre frem til det fejlramte tog.

- topic: {en: Driver id, da: S-banefører-id}
  clauses:
    - id: Def.482
      roles: [driver]
      en: "Make sure that the on-board unit holds your driver id whenever you take over a train. Nothing is run: drivers have no ids here."
      da: "Sørg for, at dit S-banefører-id står i det mobile togkontrolanlæg, hver gang du overtager et tog. Intet simuleres: S-baneførere har intet id her."
      reference: true

- topic: {en: Failed-train mark, da: Markering af fejlramt tog}
  clauses:
    - id: Def.160
      roles: [signaller]
      en: Use the failed-train mark to show a failed train on the screen; setting it also sends a stop order, which holds the train where it is.
      da: Brug markeringen til at vise et fejlramt tog på skærmen; den sender også en stopordre, som holder toget på stedet.
    - id: Def.326
      roles: [signaller]
      en: Set the failed-train mark only when the train has been reported failed and is standing still.
      da: Markér først et tog som fejlramt, når det både er meldt fejlramt og holder stille.

- topic: {en: Online timetable, da: Onlinekøreplan}
  clauses:
    - id: Def.398
      roles: [signaller]
      en: "Put changes into the online timetable as soon as you can; if the order of trains to a depot or another manager's area changes, tell whoever is in charge there. Nothing is run: the timetable here follows each act by itself."
      da: "Læg ændringer i onlinekøreplanen hurtigst muligt; ændres togfølgen til et depot eller en anden forvalters område, så underret den ansvarlige dér. Intet simuleres: køreplanen følger her selv hver handling."
      reference: true

- topic: {en: Restricted mode (RM), da: RM (begrænset overvågning)}
  clauses:
    - id: Def.11
      roles: [driver]
      en: "Acknowledge RM and drive on sight: only 25 km/h is supervised, or 40 if acknowledged as local instructions allow. SM returns by itself when it is possible."
      da: "Kvittér for RM, og kør på sigt: kun 25 km/t overvåges, eller 40 efter kvittering, hvor lokale instruktioner tillader det. SM kommer af sig selv, når det er muligt."
    - id: Def.511
      roles: [driver]
      en: In RM, drive on sight, and pass a marker only with specific permission from the signaller or the shunter.
      da: Kør på sigt i RM, og passér kun et afsnitsmærke med udtrykkelig tilladelse fra trafiklederen eller rangerlederen.
    - id: Def.12
      roles: [driver]
      en: In RM25, drive on sight at no more than 25 km/h.
      da: Kør på sigt og højst 25 km/t i RM25.
    - id: Def.389
      roles: [driver]
      en: In RM40, drive on sight at no more than 40 km/h.
      da: Kør på sigt og højst 40 km/t i RM40.
    - id: Def.390
      roles: [driver]
      en: Preselect RM when a fault on the train calls for it.
      da: Forvælg RM, når en fejl på toget kræver det.

- topic: {en: Semi-automatic mode (SM), da: SM (overvåget manuel kørsel)}
  clauses:
    - id: Def.5
      roles: [driver]
      en: In SM, drive by hand while the on-board unit supervises speed, speed restrictions and the end point.
      da: Kør selv toget i SM, mens det mobile togkontrolanlæg overvåger hastighed, nedsættelser og endepunkt.
    - id: Def.6
      roles: [driver]
      en: In SM, heed the speed limits and the end of your authority as the DMI shows them.
      da: Vær i SM opmærksom på de hastighedsgrænser og det endepunkt, som DMI'et viser.

- topic: {en: Stop order, da: Stopordre}
  clauses:
    - id: Def.48
      roles: [signaller]
      en: Use a stop order to apply the emergency brake on one or more trains; it acts on supervised trains.
      da: Brug stopordren til at nødbremse et eller flere tog; den virker på overvågede tog.
    - id: Def.49
      roles: [signaller]
      en: Send a stop order only in an emergency, or when the driver has agreed to it.
      da: Send kun en stopordre ved fare, eller når S-baneføreren er indforstået.
    - id: Def.50
      roles: [signaller]
      en: Withdraw a stop order only when traffic can safely start again.
      da: Tilbagekald først en stopordre, når trafikken kan sættes i gang igen uden fare.

- topic: {en: Isolating the on-board unit, da: Udkobling af det mobile togkontrolanlæg}
  clauses:
    - id: Def.101
      roles: [driver, signaller]
      en: Isolate the on-board unit only by agreement and if nothing else will move the train; then drive on sight. Other trains in the same or next section are emergency-braked.
      da: Udkobl kun anlægget efter aftale, og kun hvis toget ikke kan flyttes ellers; kør derefter på sigt. Andre tog i samme eller tilstødende sporafsnit nødbremses.
    - id: Def.102
      roles: [driver]
      en: Get the signaller's permission before you isolate the on-board unit.
      da: Få trafiklederens tilladelse, inden du udkobler det mobile togkontrolanlæg.
    - id: Def.487
      roles: [signaller]
      en: Before you let a driver isolate the on-board unit, make sure that no other train is moving in that axle-counter section or those next to it.
      da: Sørg for, at intet andet tog kører i akseltællerafsnittet eller naboafsnittene, før du tillader udkobling af det mobile togkontrolanlæg.

- topic: {en: Flashing blue ICI lamp, da: Blå ICI-statuslampe (blinkende)}
  clauses:
    - id: Def.412
      roles: [driver]
      en: Stop at once if the blue lamp flashes; if the signaller has given permission to move, be ready to stop no later than the place named.
      da: Stands straks, hvis den blå lampe blinker; har trafiklederen givet tilladelse til at køre, så vær klar til at standse senest på det oplyste sted.

- topic: {en: Steady blue ICI lamp, da: Blå ICI-statuslampe (fast)}
  clauses:
    - id: Def.409
      roles: [driver]
      en: Make sure that the blue status lamp is steadily lit while you drive an ICI vehicle.
      da: Sørg for, at den blå statuslampe lyser konstant, mens du fører et ICI-køretøj.

- topic: {en: Brake percentage, da: Bremseprocent}
  clauses:
    - id: Def.462
      roles: [driver]
      en: Do not set off with an ICI train until you are sure that its brake percentage is at least 50.
      da: Sæt ikke i gang med et ICI-tog, før du har sikret dig en bremseprocent på mindst 50.
    - id: Def.463
      roles: [ici_preparer]
      en: Hand an ICI train over to the driver only with a brake percentage of at least 50.
      da: Overlever kun et ICI-tog til S-baneføreren, når bremseprocenten er mindst 50.

- topic: {en: Green authority, da: Grøn kørtilladelse}
  clauses:
    - id: Def.213
      roles: [driver]
      en: On green you may pass the next marker; be ready to stop at the one after it.
      da: Ved grøn må du passere næste afsnitsmærke; vær klar til at standse ved det følgende.

- topic: {en: Yellow authority, da: Gul kørtilladelse}
  clauses:
    - id: Def.216
      roles: [driver]
      en: On yellow you may pass the next marker at its signed speed, 40 km/h if unsigned, or a lower speed from the signaller; be ready to stop at the marker after it.
      da: Ved gul må du passere næste afsnitsmærke med den skiltede hastighed, ellers 40 km/t, eller trafiklederens lavere hastighed; vær klar til at standse ved det følgende.

- topic: {en: In-cab indication (ICI), da: ICI}
  clauses:
    - id: Def.406
      roles: [driver]
      en: Switch ICI off when you park after the run, change direction, enter a possession, leave the interlocked area, or hand over to another driver.
      da: Sluk ICI, når du parkerer efter kørslen, skifter retning, kører ind i en sporspærring, forlader det teknisk sikrede område eller overleverer til en anden fører.

- topic: {en: ICI alarm, da: ICI-alarm}
  clauses:
    - id: Def.418
      roles: [driver]
      en: On an ICI alarm, stop at once and call the signaller, unless a written order to proceed lets you pass the end point.
      da: Stands straks ved ICI-alarm, og kald trafiklederen, medmindre en skriftlig ordre Fortsæt lader dig passere endepunktet.

- topic: {en: ICI id, da: ICI-id}
  clauses:
    - id: Def.359
      roles: [signaller]
      en: Keep an ICI vehicle's fixed id attached to the track section that it is in.
      da: Sørg for, at ICI-køretøjets faste id hele tiden følger det sporafsnit, køretøjet er i.

- topic: {en: ICI self-test, da: ICI-selvtest}
  clauses:
    - id: Def.247
      roles: [driver]
      en: Start the self-test with the on/off button, check every lamp and the audible alarm, and acknowledge the result to complete it.
      da: Start selvtesten med tænd/sluk-knappen, kontrollér alle lamper og lydalarmen, og afslut ved at kvittere for resultatet.

- topic: {en: Running in brake position P, da: P-bremse-kørsel}
  clauses:
    - id: Def.468
      roles: [ici_preparer]
      en: Let wagons braked in G make up no more than 10 % of the ICI train's brake weight.
      da: Lad G-bremsede vogne udgøre højst 10 % af ICI-togets bremsevægt.
    - id: Def.469
      roles: [driver]
      en: Keep to 70 km/h if the ICI train has wagons braked in G; 90 km/h may be allowed for a run planned to continue beyond the S-bane.
      da: Kør højst 70 km/t med G-bremsede vogne i ICI-toget; 90 km/t kan tillades, når kørslen er planlagt videre uden for S-banen.

- topic: {en: Running in brake position R, da: R-bremse-kørsel}
  clauses:
    - id: Def.472
      roles: [ici_preparer]
      en: When running in R, let no more than a third of the ICI train be wagons braked in P.
      da: Lad ved R-bremse-kørsel højst en tredjedel af ICI-toget være P-bremsede vogne.
    - id: Def.473
      roles: [ici_preparer]
      en: When running in R, set every wagon that has position R to it.
      da: Stil ved R-bremse-kørsel alle vogne i R, hvis de har den indstilling.

- topic: {en: Route without overlap, da: Rute uden sikkerhedsafstand}
  clauses:
    - id: Def.776
      roles: [driver]
      en: On a route without overlap, drive to suit the conditions and at no more than 40 km/h.
      da: Kør efter forholdene og højst 40 km/t på en rute uden sikkerhedsafstand.

- topic: {en: Red stop indication, da: Rød stopindikering}
  clauses:
    - id: Def.219
      roles: [driver]
      en: On red, stop the ICI vehicle at the first marker ahead.
      da: Stands ICI-køretøjet ved det første afsnitsmærke, når panelet viser rødt.

- topic: {en: Dark indication, da: Slukket indikering}
  clauses:
    - id: Def.415
      roles: [driver]
      en: With a dark ICI panel, expect an update at the next activation balise, and expect to stop no later than the next marker.
      da: Regn ved slukket ICI-panel med en opdatering ved næste aktiveringsbalise og med at skulle standse senest ved næste afsnitsmærke.

- topic: {en: Snow clearing, da: Snerydning}
  clauses:
    - id: Def.436
      roles: [signaller]
      en: Keep a spare track section behind a vehicle that clears snow, so that a route can be set backward if it needs a run-up.
      da: Hold et ekstra sporafsnit bag et køretøj, der rydder sne, så der kan stilles rute tilbage, hvis det skal tage tilløb.

- topic: {en: Isolating the ICI unit, da: Udkobling af det mobile ICI-anlæg}
  clauses:
    - id: Def.439
      roles: [driver]
      en: Get the signaller's permission before you isolate the ICI unit.
      da: Få trafiklederens tilladelse, inden du udkobler ICI-anlægget.

- topic: {en: Exceptional transport, da: Usædvanlig transport}
  clauses:
    - id: Def.478
      roles: [driver]
      en: Make sure that an exceptional transport is entered on form A for the ICI run.
      da: Sørg for, at en usædvanlig transport er skrevet på ICI-kørslens blanket A.
    - id: Def.479
      roles: [signaller]
      en: Send an exceptional transport only by a route that its permit allows.
      da: Send kun en usædvanlig transport ad en rute, som befordringstilladelsen giver lov til.

- topic: {en: Defective stock, da: Defekt materiel}
  clauses:
    - id: Def.225
      roles: [driver]
      en: Move defective stock only after you have had special instructions on how to do it safely.
      da: Flyt først defekt materiel, når du har fået særlige instruktioner i at gøre det sikkert.

- topic: {en: End point, da: Endepunkt}
  clauses:
    - id: Def.42
      roles: [driver]
      en: Never pass the end point without the signaller's written order to proceed, or the shunter's permission to shunt past it.
      da: Passér aldrig endepunktet uden trafiklederens skriftlige ordre Fortsæt eller rangerlederens tilladelse til at rangere forbi det.

- topic: {en: Maximum permitted speed, da: Højst tilladte hastighed}
  clauses:
    - id: Def.445
      roles: [driver]
      en: Where speeds conflict, follow the lowest, and keep the whole train within the lowest limit of the track section or possession.
      da: Følg den laveste af flere modstridende hastigheder, og overhold med hele toget den laveste grænse i sporafsnittet eller sporspærringen.

- topic: {en: Headlights, da: Kendingssignal}
  clauses:
    - id: Def.373
      roles: [driver]
      en: Show the correct headlights on your train or ICI vehicle whenever it moves.
      da: Vis korrekt kendingssignal, hver gang dit tog eller ICI-køretøj kører.
    - id: Def.489
      roles: [driver]
      en: "When shunting, show headlights on the rearmost traction unit too, where possible. Nothing is run: lamps at the rear are not modelled while shunting."
      da: "Vis så vidt muligt også kendingssignal på den bageste trækkende enhed, når du rangerer. Intet simuleres: lygter bagtil under rangering er ikke modelleret."
      reference: true

- topic: {en: Authority, da: Kørtilladelse}
  clauses:
    - id: Def.70
      roles: [driver]
      en: Call the signaller for instructions if an authority does not come when expected.
      da: Bed trafiklederen om instruktioner, hvis kørtilladelsen ikke kommer til forventet tid.

- topic: {en: Horn, da: Lydgiver}
  clauses:
    - id: Def.504
      roles: [driver]
      en: If the horn fails on the way, keep to 40 km/h and tell the signaller.
      da: Kør højst 40 km/t, og giv trafiklederen besked, hvis lydgiveren svigter undervejs.

- topic: {en: Warning on the horn, da: Lydsignal "Giv agt"}
  clauses:
    - id: Def.355
      roles: [driver]
      en: 'To warn people on or near the track, always give the signal "Giv agt": one long blast.'
      da: 'Advar altid personer i eller ved sporet med "Giv agt": én lang tone.'

- topic: {en: Missing tail signal, da: Manglende slutsignal}
  clauses:
    - id: Def.649
      roles: [signaller]
      en: Make sure that a train without a tail signal is noted in the signaller's log.
      da: Sørg for, at et tog uden slutsignal står i trafiklederloggen.
    - id: Def.650
      roles: [signaller]
      en: Before an unsupervised train may follow one without a tail signal into a section shown occupied, make sure that it is told of the missing signal.
      da: Sørg for, at et ikke-overvåget tog får besked, før det må følge et tog uden slutsignal ind i et sporafsnit, der vises besat.

- topic: {en: Manual route release, da: Manuel rutefrigivning}
  clauses:
    - id: Def.287
      roles: [signaller]
      en: Use manual release for a route that does not release by itself, or that was set by mistake.
      da: Brug manuel frigivning til en rute, der ikke frigives af sig selv, eller som er stillet ved en fejl.
    - id: Def.288
      roles: [signaller]
      en: Release a route by hand only when its driver confirms that the train stands and will stay, or when it is certain that no driver has had any permission to move.
      da: Frigiv kun en rute manuelt, når S-baneføreren bekræfter, at toget holder og bliver holdende, eller når ingen fører kan have fået nogen tilladelse til at køre.

- topic: {en: Machine, da: Maskine}
  clauses:
    - id: Def.515
      roles: [possession_manager]
      en: Make sure that every road-rail vehicle is off the track before the possession ends.
      da: Sørg for, at intet bane-vej-køretøj står i sporet, når sporspærringen ophæves.

- topic: {en: Override, da: Overstropning}
  clauses:
    - id: Def.277
      roles: [signaller]
      en: Override a technical restriction only after establishing that it is safe.
      da: Overstrop først, når du har fastslået, at det kan ske uden fare.

- topic: {en: Parking, da: Parkering}
  clauses:
    - id: Def.188
      roles: [driver]
      en: Secure stock against rolling, as the operator's procedures say, before you leave it unattended.
      da: Sørg for, at materiellet er sikret mod at rulle efter jernbanevirksomhedens procedurer, før du går fra det.
    - id: Def.793
      roles: [signaller]
      en: For ICI vehicles, machines or wagons parked in the interlocked area, see that the sections show occupied, carry an id and are protected; log the place and id.
      da: Parkeres ICI-køretøjer, maskiner eller vogne i teknisk sikret område, så sørg for, at afsnittene vises besat, har id og er teknisk beskyttet; log placering og id.
    - id: Def.189
      roles: [driver]
      en: Do not park stock between points and their fouling point.
      da: Parkér ikke materiel mellem et sporskifte og dets frispormærke.

- topic: {en: On sight, da: På sigt}
  clauses:
    - id: Def.21
      roles: [driver]
      en: On sight, be able to stop short of any obstacle, suit the conditions, keep to 40 km/h, and report anything unexpected to the signaller.
      da: Kør på sigt efter forholdene og højst 40 km/t, så du kan standse foran enhver hindring, og meld alt uventet til trafiklederen.

- topic: {en: Shunting movement, da: Rangerbevægelse}
  clauses:
    - id: Def.26
      roles: [driver]
      en: In a shunting area or a possession, or between two signalling systems, wait for the shunter's permission before you move.
      da: Vent på rangerlederens tilladelse, før du sætter i gang i et rangerområde, i en sporspærring eller mellem to signalsystemer.
    - id: Def.791
      roles: [driver]
      en: Never exceed 25 km/h while shunting.
      da: Kør aldrig over 25 km/t, når du rangerer.
    - id: Def.28
      roles: [shunter]
      en: Keep your shunting movement safe, and coordinate it with the possession manager in a possession, or with the other shunters in a shunting area.
      da: Sørg for, at din rangerbevægelse er sikker, og afstem den med sporspærringslederen i en sporspærring eller med de andre rangerledere i et rangerområde.

- topic: {en: Sanding, da: Sanding}
  clauses:
    - id: Def.365
      roles: [driver]
      en: "As far as possible, do not sand on points, or between points and their fouling point. Nothing is run: trains here carry no sand."
      da: "Undgå så vidt muligt at sande i et sporskifte og mellem sporskiftet og frispormærket. Intet simuleres: togene har her intet sand."
      reference: true

- topic: {en: Made safe for shunting, da: Sikret til rangering}
  clauses:
    - id: Def.431
      roles: [shunter]
      en: When you prepare wagons for shunting, see that all are on the continuous brake pipe, and that the move will damage neither infrastructure nor stock.
      da: Sørg ved klargøring til rangering for, at alle vogne er på den gennemgående bremseledning, og at kørslen ikke skader infrastruktur eller materiel.
    - id: Def.432
      roles: [driver]
      en: When you prepare a traction unit for shunting, see that the brakes and the radio link to the shunter, with its control tone, pass a test, and that the headlights work.
      da: Sørg ved klargøring til rangering for, at bremser og radio til rangerlederen, med kontroltone, er afprøvet og virker, og at kendingssignalet lyser.

- topic: {en: Written order, da: Skriftlig ordre}
  clauses:
    - id: Def.54
      roles: [driver]
      en: Check that a written order names your train or vehicle and the place where you stand.
      da: Kontrollér, at en skriftlig ordre nævner netop dit tog eller køretøj og det sted, du holder.
    - id: Def.56
      roles: [signaller]
      en: Give a written order only to a train at a stand, as near as possible to where the order begins, and only once all its conditions are met.
      da: Giv kun en skriftlig ordre til et tog, der holder stille så nær som muligt dér, hvor ordren begynder, og først når alle betingelser er opfyldt.

- topic: {en: Written order to stay, da: Skriftlig ordre - Bliv holdende}
  clauses:
    - id: Def.512
      roles: [driver]
      en: Obey a written order to stay, whatever the DMI shows, until a written order to proceed replaces it.
      da: Følg en skriftlig ordre Bliv holdende, uanset hvad DMI'et viser, indtil en ordre Fortsæt afløser den.

- topic: {en: Written order to proceed, da: Skriftlig ordre - Fortsæt}
  clauses:
    - id: Def.58
      roles: [signaller]
      en: "To let a standing train that a fault leaves without authority pass an end point on sight, order it to proceed: give the exact start, limits below 40 km/h and instructions."
      da: Giv ordre Fortsæt, når et holdende tog pga. fejl ikke kan få kørtilladelse og skal forbi endepunktet på sigt; angiv præcist sted, nedsættelser under 40 km/t og instrukser.
    - id: Def.481
      roles: [driver]
      en: Follow a written order to proceed until the train becomes supervised, you get a written order to stay, or you stand at the end point.
      da: Følg en skriftlig ordre Fortsæt, indtil toget bliver overvåget, du får en ordre Bliv holdende, eller du holder ved endepunktet.
    - id: Def.792
      roles: [signaller]
      en: Let a written order to proceed take a train past no more than one marker at a time.
      da: Lad en skriftlig ordre Fortsæt gælde forbi højst ét afsnitsmærke ad gangen.

- topic: {en: Tail signal, da: Slutsignal}
  clauses:
    - id: Def.369
      roles: [signaller]
      en: Have the coordination group approve it before a train runs on with its tail signal missing or faulty.
      da: Få koordinationsgruppens godkendelse, når et tog skal køre videre uden et virksomt slutsignal.
    - id: Def.370
      roles: [driver]
      en: Show a tail signal at the rear of your train, ICI vehicle or ICI train whenever it moves.
      da: Vis slutsignal bagest, hver gang dit tog, ICI-køretøj eller ICI-tog kører.

- topic: {en: Permission to move, da: Tilladelse til at køre}
  clauses:
    - id: Def.358
      roles: [driver]
      en: "Move only with permission: an authority, a written order to proceed, or an instruction from the signaller or the shunter."
      da: "Kør kun med tilladelse: en kørtilladelse, en skriftlig ordre Fortsæt eller en instruktion fra trafiklederen eller rangerlederen."

- topic: {en: Train radio, da: Togradio}
  clauses:
    - id: Def.39
      roles: [driver]
      en: "Enter your train number in the radio, or the unit's vehicle number if the train is not timetabled; if you cannot, tell the signaller by other means. Nothing is run: a radio here always has its train's number."
      da: "Tast tognummeret ind i radioen, eller togsættets vognnummer, hvis toget ikke står i køreplanen; kan du ikke det, så underret trafiklederen ad anden vej. Intet simuleres: radioen har her altid togets nummer."
      reference: true

- topic: {en: Marker, da: Afsnitsmærke}
  clauses:
    - id: Def.149
      roles: [driver]
      en: Pass a marker only on an authority, order to proceed or shunter's word. Report any missing or unclear marker; if it is the one that ends your order, stop and call.
      da: Passér kun et afsnitsmærke på kørtilladelse, ordre Fortsæt eller rangertilladelse. Meld manglende og utydelige mærker; mangler ordrens endemærke, så stands og kald op.

- topic: {en: Distance board (400 m), da: Afstandsmærke (400 meter)}
  clauses:
    - id: Def.421
      roles: [driver]
      en: At the 400 m board, adjust your speed and be ready to stop at the next marker.
      da: Afpas farten ved 400-metermærket, og vær klar til at standse ved næste afsnitsmærke.

- topic: {en: Distance board (800 m), da: Afstandsmærke (800 meter)}
  clauses:
    - id: Def.480
      roles: [driver]
      en: At the 800 m board, adjust your speed and be ready to stop at the next marker.
      da: Afpas farten ved 800-metermærket, og vær klar til at standse ved næste afsnitsmærke.

- topic: {en: Two-way stop board, da: Dobbeltrettet stopmærke}
  clauses:
    - id: Def.192
      roles: [driver]
      en: Stop short of a two-way stop board, and go on only when the possession manager has had it removed and you have permission to pass.
      da: Stands foran et dobbeltrettet stopmærke, og kør først videre, når sporspærringslederen har fået det fjernet, og du har lov at passere.

- topic: {en: Fouling point, da: Frispormærke}
  clauses:
    - id: Def.317
      roles: [driver]
      en: Park a vehicle with no part of it beyond the fouling point, and a train at least 1 m clear of it.
      da: Parkér et køretøj, så intet rager forbi frispormærket, og et tog mindst 1 meter fra mærket.

- topic: {en: Kilometre post, da: Kilometermærke}
  clauses:
    - id: Def.314
      roles: [anyone]
      en: Use the kilometre posts when you need to establish where you are.
      da: Brug kilometermærkerne, når du skal stedfæste dig på banen.

- topic: {en: Speed restriction board, da: Mærke for hastighedsnedsættelse}
  clauses:
    - id: Def.442
      roles: [driver]
      en: If a speed board disagrees with other information on your speed, follow the lowest.
      da: Følg den laveste hastighed, hvis mærket siger noget andet end dine øvrige oplysninger.

- topic: {en: Start of shunting area, da: Rangerområde begynder}
  clauses:
    - id: Def.632
      roles: [driver]
      en: From the board that starts a shunting area, follow that area's rules.
      da: Følg rangerområdets regler fra mærket "Rangerområde begynder".

- topic: {en: Reduced stopping distance, da: Reduceret standselængde}
  clauses:
    - id: Def.428
      roles: [driver]
      en: After a board for reduced stopping distance, enter the section at a speed that suits the ICI vehicle's shorter room to stop.
      da: Afpas ICI-køretøjets fart efter den korte standselængde, når du kører ind i det sporafsnit, mærket varsler.

- topic: {en: Stop for electric trains, da: Stop for el-tog}
  clauses:
    - id: Def.645
      roles: [driver]
      en: If at all possible, stop before the first pantograph passes the stop board for electric trains; if one will pass it, lower them all at once.
      da: Stands så vidt muligt, inden forreste strømaftager når forbi "Stop for el-tog"; sænk straks dem alle, hvis en af dem vil passere mærket.

- topic: {en: Start of ETCS, da: Strækning med ETCS begynder}
  clauses:
    - id: Def.797
      roles: [driver]
      en: "From the board where ETCS begins, follow the main line's rulebook, ORF. Nothing is run: ORF is not available, so a train leaves the run there."
      da: "Følg fjernbanens regler, ORF, fra mærket, hvor ETCS begynder. Intet simuleres: ORF foreligger ikke, så toget forlader kørslen der."
      reference: true

- topic: {en: Start of ICI, da: Strækning med ICI begynder}
  clauses:
    - id: Def.756
      roles: [driver]
      en: From the board where ICI begins, follow the rules for running with ICI.
      da: Følg reglerne for ICI-kørsel fra mærket, hvor ICI begynder.

- topic: {en: Start of ORS, da: Strækning med ORS begynder}
  clauses:
    - id: Def.626
      roles: [driver]
      en: From the board where ORS begins, follow ORS.
      da: Følg ORS fra mærket, hvor ORS begynder.

- topic: {en: Start of SR, da: Strækning med SR begynder}
  clauses:
    - id: Def.629
      roles: [driver]
      en: "From the board where SR begins, follow SR, the safety regulations of 1975. Nothing is run: SR is not available, so a train leaves the run there."
      da: "Følg SR, sikkerhedsreglementet af 1975, fra mærket, hvor SR begynder. Intet simuleres: SR foreligger ikke, så toget forlader kørslen der."
      reference: true

- topic: {en: Derailment, da: Afsporing}
  clauses:
    - id: Def.228
      roles: [driver]
      en: Never try to move a derailed train or vehicle.
      da: Prøv aldrig at flytte et tog eller køretøj, der er afsporet.

- topic: {en: Danger area, da: Fareområde}
  clauses:
    - id: Def.250
      roles: [signaller]
      en: As far as possible, keep trains from entering or moving in a danger area, but do not trap one there when staying is riskier than leaving.
      da: Undgå så vidt muligt kørsel ind i og inde i et fareområde, men lad ikke et tog blive fanget dér, hvis det er farligere at blive end at køre ud.

- topic: {en: Emergency brake, da: Nødbremse}
  clauses:
    - id: Def.30
      roles: [driver, signaller]
      en: Release an emergency brake only at a stand, by the signaller's command or the driver's acknowledgement; a unit fault, an overrun or a stop order can apply it.
      da: Løs først nødbremsen ved stilstand, fra trafiklederen eller ved førerens kvittering; den udløses bl.a. af anlægsfejl, forsøg på at passere endepunktet og stopordre.
    - id: Def.31
      roles: [driver]
      en: Treat an emergency brake on the DMI as danger, and do all you can to limit it; once stopped, ask the signaller's permission to acknowledge its release.
      da: Regn en nødbremsning på DMI'et som fare, og gør alt for at begrænse den; bed efter standsning trafiklederen om lov til at kvittere for at løse bremsen.

- topic: {en: Emergency call, da: Nødopkald}
  clauses:
    - id: Def.34
      roles: [driver]
      en: Make an emergency call when you see an emergency or are caught up in one.
      da: Foretag nødopkald, når du opdager eller selv står i en nødsituation.
    - id: Def.35
      roles: [driver]
      en: When you hear an emergency call, slow to 40 km/h at once, and be ready to stop if the emergency affects your train.
      da: Sæt straks farten ned til 40 km/t, når du hører et nødopkald, og vær klar til at standse, hvis situationen berører dit tog.
    - id: Def.36
      roles: [signaller]
      en: Deal with an emergency call first, and put off every task that is not about danger.
      da: Tag dig først af et nødopkald, og lad opgaver, der ikke handler om fare, vente.

- topic: {en: Trailed points, da: Opskåret sporskifte}
  clauses:
    - id: Def.84
      roles: [signaller]
      en: Allow no movement over trailed points until a qualified technician has inspected and approved them, unless it was a deliberate operational trailing.
      da: Tillad ikke kørsel gennem et opskåret sporskifte, før en uddannet tekniker har efterset og godkendt det, medmindre det er en driftsopskæring.
    - id: Def.399
      roles: [driver]
      en: Tell the signaller at once if you have trailed points without permission.
      da: Meld straks til trafiklederen, hvis du har opskåret et sporskifte uden tilladelse.

- topic: {en: Accident investigation, da: Uheldsundersøgelse}
  clauses:
    - id: Def.335
      roles: [investigator]
      en: An accident investigation
      da: Uheldsundersøgelse
    - id: Def.337
      roles: [signaller]
      en: When an incident must be investigated, work the equipment involved only to prevent more harm, or with permission from Banedanmark's duty investigator.
      da: Skal en hændelse undersøges, så betjen kun det involverede udstyr for at hindre mere skade eller med undersøgelsesvagtens tilladelse.
    - id: Def.338
      roles: [driver]
      en: When an incident must be investigated, work your train's equipment only to prevent more harm, or with permission from Banedanmark's duty investigator.
      da: Skal en hændelse undersøges, så betjen kun togets udstyr for at hindre mere skade eller med undersøgelsesvagtens tilladelse.

- topic: {en: Temporary speed restriction, da: Midlertidig hastighedsnedsættelse}
  clauses:
    - id: Def.79
      roles: [signaller]
      en: "Let no train or ICI vehicle into a temporary speed restriction until it knows of it: by DMI, by ICI panel and boards, or by holding an ICI vehicle until told."
      da: "Lad først tog og ICI-køretøjer køre ind i en midlertidig nedsættelse, når de kender den: fra DMI, fra ICI-panel og mærker, eller ved at ICI-køretøjet holdes og underrettes."

- topic: {en: Unexpected speed restriction, da: Uventet hastighedsnedsættelse}
  clauses:
    - id: Def.241
      roles: [signaller]
      en: "Let no train or ICI vehicle into an unexpected speed restriction until its driver knows of it: by DMI, by ICI panel with boards up, by a board, or by being told."
      da: "Tillad først kørsel i en uventet nedsættelse, når S-baneføreren kender den: fra DMI, fra ICI-panel med opsat mærke, fra et mærke eller ved underretning."

- topic: {en: Fallen or hanging overhead wires, da: Nedfaldne eller nedhængende køreledninger}
  clauses:
    - id: Def.639
      roles: [anyone]
      en: Stay at least 5 m from a fallen or hanging overhead wire, and touch nothing that is in contact with it.
      da: Hold mindst 5 meters afstand til en nedfalden eller nedhængende køreledning, og rør intet, der har kontakt med den.
    - id: Def.640
      roles: [driver]
      en: Near fallen or hanging wires, keep passengers on board as far as you can until it is safe to leave.
      da: Hold så vidt muligt passagererne i toget ved nedfaldne eller nedhængende køreledninger, til de kan stige ud uden fare.
    - id: Def.641
      roles: [anyone]
      en: Report fallen or hanging overhead wires to the signaller at once.
      da: Giv straks trafiklederen besked om køreledninger, der er faldet eller hænger ned.

- topic: {en: Barring of electric trains, da: Spærring mod el-tog}
  clauses:
    - id: Def.255
      roles: [signaller]
      en: Do not route a train on to track where the overhead wire is missing or switched off.
      da: Led ikke tog ind på spor, hvor køreledningen mangler eller er uden strøm.
    - id: Def.325
      roles: [shunter]
      en: Do not let a train shunt on to track where the overhead wire is missing or switched off.
      da: Lad ikke tog rangere ind på spor, hvor køreledningen mangler eller er uden strøm.

- topic: {en: Possession, da: Sporspærring}
  clauses:
    - id: Def.781
      roles: [possession_manager]
      en: Scan the RFID tag at a marker or buffer stop to show where you are, when you establish, hand over, split or lift a possession.
      da: Skan RFID-mærket ved et afsnitsmærke eller en sporstopper for at vise, hvor du er, når du etablerer, overdrager, opdeler eller ophæver en sporspærring.
    - id: Def.96
      roles: [signaller]
      en: Agree every movement into or out of a possession with its manager, and refuse a possession that would overlap another.
      da: Aftal al kørsel til og fra en sporspærring med sporspærringslederen, og afvis en sporspærring, der vil overlappe en anden.
    - id: Def.97
      roles: [possession_manager]
      en: Take charge of shunting, communication with staff and safety in and around the possession, and agree every movement in or out with the signaller.
      da: Tag ansvar for rangering, kontakt til personalet og sikkerhed i og ved sporspærringen, og aftal al kørsel ind og ud med trafiklederen.

- topic: {en: Hand crank, da: Håndsving}
  clauses:
    - id: Def.498
      roles: [technician]
      en: Moving points by hand
      da: Omstilling med håndsving
    - id: Def.500
      roles: [technician]
      en: Tell the signaller which points you will crank, and crank them only after hearing that the signalling system cannot move them.
      da: Fortæl trafiklederen, hvilket sporskifte du vil omstille med håndsving, og begynd først, når du har fået meldt, at signalsystemet ikke kan omstille det.
    - id: Def.501
      roles: [signaller]
      en: When asked for hand cranking, lock the points in the signalling system until they are reported fully usable again.
      da: Lås sporskiftet i signalsystemet, når det skal omstilles med håndsving, og hold det låst, til det meldes fuldt brugbart igen.

- topic: {en: Locally locked points, da: Lokalaflåst sporskifte}
  clauses:
    - id: Def.137
      roles: [signaller]
      en: Lock points locally from the screen to keep the signalling system from moving them; the lock does not hold them physically.
      da: Lokalaflås et sporskifte fra skærmen for at hindre signalsystemet i at omstille det; aflåsningen holder det ikke fysisk fast.

- topic: {en: Clamp, da: Låsebolt}
  clauses:
    - id: Def.121
      roles: [driver]
      en: Clamp points when the signaller asks you to.
      da: Læg låsebolt i sporskiftet, når trafiklederen beder om det.
    - id: Def.122
      roles: [signaller]
      en: When points are reported clamped, lock them locally on the screen so that nothing tries to move them.
      da: Lokalaflås sporskiftet på skærmen, når det meldes låst med låsebolt, så intet forsøger at omstille det.
    - id: Def.123
      roles: [technician]
      en: Clamp points only by agreement with the signaller.
      da: Læg kun låsebolt i et sporskifte efter aftale med trafiklederen.

- topic: {en: Temporary crossing, da: Overgang}
  clauses:
    - id: Def.300
      roles: [signaller]
      en: Before you let materials or machines cross the tracks, set up a protected area so that no train or ICI vehicle can pass the place.
      da: Opret et trafiklederbeskyttet område, så intet tog eller ICI-køretøj kan komme forbi, før du lader materialer eller maskiner krydse sporene.
    - id: Def.385
      roles: [work_supervisor]
      en: Ask the signaller for a protected area before you let materials or machines cross, and report the track clear and passable as soon as the crossing is free.
      da: Bed om et trafiklederbeskyttet område, før du lader materialer eller maskiner krydse, og meld sporet frit og farbart, straks overgangen er fri.

- topic: {en: Parking track, da: Parkeringsspor}
  clauses:
    - id: Def.362
      roles: [driver]
      en: Expect a parking track to be occupied when you enter it in CM or on a written order.
      da: Regn med, at et parkeringsspor kan være besat, når du kører derind i CM eller på skriftlig ordre.

- topic: {en: Staff crossing, da: Personaleovergang}
  clauses:
    - id: Def.165
      roles: [anyone]
      en: "Always look out for trains and vehicles at a staff crossing, even when its yellow light is not flashing. Nothing is run: layouts have no staff crossings."
      da: "Se dig altid for efter tog og køretøjer ved en personaleovergang, også når det gule lys ikke blinker. Intet simuleres: anlæggene har ingen personaleovergange."
      reference: true

- topic: {en: Worksite, da: Arbejdssted}
  clauses:
    - id: Def.778
      roles: [possession_manager]
      en: Keep the worksite and its two-way stop board at least 15 m inside the marker that bounds the possession.
      da: Hold arbejdsstedet og dets dobbeltrettede stopmærke mindst 15 meter inden for sporspærringens yderste afsnitsmærke.

- topic: {en: Banedanmark id card, da: Banedanmark id-kort}
  clauses:
    - id: Def.295
      roles: [anyone]
      en: "Carry your Banedanmark id card during safety-related tasks. Nothing is run: personal papers lie outside operations."
      da: "Bær dit id-kort fra Banedanmark under sikkerhedsrelaterede opgaver. Intet simuleres: personlige papirer ligger uden for driften."
      reference: true

- topic: {en: Signaller's screen, da: Betjeningsskærm}
  clauses:
    - id: Def.270
      roles: [signaller]
      en: "Do not trust the screen when you have reason to think it wrong, or when its status indicator shows that it is out of date. Nothing is run: the screen here never freezes, and suspicion is a matter of judgement."
      da: "Stol ikke på skærmen, når du har grund til at tro, at den viser forkert, eller når statusindikeringen viser, at den ikke er opdateret. Intet simuleres: skærmen fryser aldrig her, og mistanke er et skøn."
      reference: true

- topic: {en: Railway safety instruction, da: Jernbanesikkerhedsinstruktion}
  clauses:
    - id: Def.495
      roles: [contractor]
      en: "Have an approved safety instruction before work outside the safety distance but within 4 m of a rail, or work in public areas that may affect railway safety. Nothing is run: it is paperwork for work away from the track."
      da: "Hav en godkendt sikkerhedsinstruktion før arbejde mellem sikkerhedsafstanden og 4 meter fra skinnen, og før arbejde på offentlige arealer, der kan berøre sikkerheden. Intet simuleres: det er papirarbejde for arbejde uden for sporet."
      reference: true

- topic: {en: Railway safety plan, da: Jernbanesikkerhedsplan}
  clauses:
    - id: Def.244
      roles: [contractor]
      en: Hold an approved railway safety plan before any planned work on or beside open track begins.
      da: Hav en godkendt jernbanesikkerhedsplan, inden planlagt arbejde i eller ved trafikeret spor går i gang.

- topic: {en: Logbook, da: Logbog}
  clauses:
    - id: Def.131
      roles: [possession_manager, work_supervisor]
      en: Write in your logbook all that needs recording about your work.
      da: Skriv alle nødvendige oplysninger om dit arbejde i logbogen.

- topic: {en: Safety distance for people, da: Sikkerhedsafstand for personer}
  clauses:
    - id: Def.303
      roles: [anyone]
      en: "Stay outside the safety distance while trains or vehicles pass: 1.75 m from the nearest rail up to 120 km/h, and 2.25 m above that."
      da: "Bliv uden for sikkerhedsafstanden, mens tog eller køretøjer passerer: 1,75 meter fra nærmeste skinne op til 120 km/t og 2,25 meter derover."

- topic: {en: Signaller's log, da: Trafiklederlog}
  clauses:
    - id: Def.140
      roles: [signaller]
      en: Keep the signaller's log up to date with everything that bears on safety in your area.
      da: Hold trafiklederloggen ajour med alt, der har betydning for sikkerheden i dit område.
