- procedure: PS.647
  en: The driver cannot reach the signaller by radio
  da: S-baneføreren kan ikke etablere radiokontakt til trafiklederen
  clauses:
    - id: PS.651
      roles: [driver]
      en: If the train radio fails you, ring the signaller for your area from your mobile or any other telephone.
      da: Svigter togradioen, så ring til områdets trafikleder fra din mobil eller en anden telefon.
    - id: PS.652
      roles: [driver]
      en: Once through, give your train number and where the train is.
      da: Oplys tognummer og togets position, når du kommer igennem.
    - id: PS.653
      roles: [signaller]
      en: Make sure the calling driver has given both train number and position.
      da: Sørg for, at den S-banefører, der ringer, har oplyst både tognummer og position.
    - id: PS.654
      roles: [signaller]
      en: If the caller's train is outside your area, put the call through to the signaller who has it.
      da: Er toget uden for dit område, så stil opkaldet om til den trafikleder, der har det.

- procedure: PS.657
  en: The signaller cannot reach the driver by radio
  da: Trafiklederen kan ikke etablere radiokontakt til S-baneføreren
  clauses:
    - id: PS.662
      roles: [operator]
      reference: true
      en: The operator keeps drivers' mobile numbers by train number for the coordination group; its procedure is not public, so nothing is run.
      da: Jernbanevirksomheden fører førernes mobilnumre pr. tognummer til brug for koordinationsgruppen; proceduren er ikke offentlig, så intet simuleres.
    - id: PS.663
      roles: [signaller]
      en: If you lack the driver's mobile number, ask the coordination group to get it, and have the signalling system updated with it.
      da: Mangler du førerens mobilnummer, så bed koordinationsgruppen skaffe det, og få det lagt ind i signalsystemet.
    - id: PS.664
      roles: [signaller]
      en: If you cannot reach the driver at all, you may hold the train until the driver calls.
      da: Kan du slet ikke få fat i S-baneføreren, kan du holde toget tilbage, til føreren selv kalder.
    - id: PS.665
      roles: [driver]
      en: When the signaller gets through, give your train number and where the train is.
      da: Oplys tognummer og togets position, når trafiklederen kommer igennem.
    - id: PS.666
      roles: [signaller]
      en: Once through, ask the driver for train number and position.
      da: Bed S-baneføreren om tognummer og position, når du kommer igennem.

- procedure: PS.386
  en: Permission to pass an end point
  da: Tilladelse til at passere et endepunkt
  clauses:
    - id: PS.389
      roles: [driver]
      en: Tell the signaller where you are, and ask to go on.
      da: Fortæl trafiklederen, hvor du er, og bed om lov til at køre videre.
    - id: PS.390
      roles: [signaller]
      en: Only when the system can give no authority may you secure the move by hand, to the next marker or other clear position; past a marker only if the driver sees it.
      da: Først når systemet ikke kan give kørtilladelse, kan du sikre kørslen manuelt til næste afsnitsmærke eller andet entydigt sted; kun forbi et mærke, føreren kan se.
    - id: PS.390(1)
      roles: [signaller]
      en: Have points and other movable elements detected in the right position and locked where possible; make any others safe to pass by their own procedure.
      da: Få så vidt muligt bevægelige objekter i kontrol i rette stilling og spærret mod omstilling; gør de øvrige sikre at passere efter deres egen procedure.
    - id: PS.390(2)
      roles: [signaller]
      en: Make sure the stretch to be run over is clear, unless the move is meant to enter an occupied section.
      da: Sørg for, at strækningen er fri, medmindre meningen netop er at køre til besat sporafsnit.
    - id: PS.390(3)
      roles: [signaller]
      en: Make sure no other train or ICI vehicle is permitted to move within or into the stretch.
      da: Sørg for, at intet andet tog eller ICI-køretøj må køre på eller ind på strækningen.
    - id: PS.390(4)
      roles: [signaller]
      en: Make sure no other train or ICI vehicle is permitted to enter the section just beyond the stretch.
      da: Sørg for, at intet andet tog eller ICI-køretøj må køre ind i sporafsnittet lige efter strækningen.
    - id: PS.390(5)
      roles: [signaller]
      en: Make sure no other train or ICI vehicle in the section just beyond is permitted to move towards the stretch.
      da: Sørg for, at intet andet tog eller ICI-køretøj i det følgende sporafsnit må køre hen mod strækningen.
    - id: PS.391
      roles: [signaller]
      en: Allow for any bar on electric trains, for local instructions and for faulty staff crossings.
      da: Tag hensyn til spærring mod el-tog, lokale instruktioner og personaleovergange med fejl.
    - id: PS.392
      roles: [signaller]
      en: Before an untimetabled move onto an occupied track, warn the driver standing there that another train is coming.
      da: Sender du uden for køreplanen et tog til besat spor, så varsl føreren af det holdende tog om, at der kommer et andet.
    - id: PS.393
      roles: [signaller]
      en: With the move secured you may dictate a written order to proceed; it must give the end point, any occupied track and the lowest speed restriction under 40 km/h.
      da: Når kørslen er sikret, må du diktere en skriftlig ordre Fortsæt; den skal angive endepunkt, eventuelt besat spor og laveste hastighedsnedsættelse under 40 km/t.
    - id: PS.394
      roles: [signaller]
      en: Keep the move secured until the train is supervised again, gets a written order to stay put, or is reported standing at the end point and asking to go on.
      da: Hold kørslen sikret, til toget igen er overvåget, får ordren Bliv holdende eller meldes standset ved endepunktet med anmodning om at fortsætte.
    - id: PS.902
      roles: [driver]
      en: With the order filled in, find its end point from the route tables or local knowledge; you may then drive to it.
      da: Find ordrens endepunkt i strækningsoversigten eller ud fra dit lokalkendskab, når ordren er udfyldt; derefter må du køre dertil.

- procedure: PS.884
  en: Moving defective stock
  da: Kørsel med defekt materiel
  clauses:
    - id: PS.887
      roles: [operator]
      reference: true
      en: The operator must have its own procedure for inspecting and moving defective or unbraked stock; that is not public, so nothing is run.
      da: Jernbanevirksomheden skal have sin egen procedure for at efterse og flytte defekt eller ubremset materiel; den er ikke offentlig, så intet simuleres.
    - id: PS.889
      roles: [driver]
      en: Tell the signaller when the stock is ready to move, and confirm the restrictions that apply.
      da: Meld materiellet klar til flytning til trafiklederen, og bekræft de gældende restriktioner.
    - id: PS.890
      roles: [signaller]
      en: Agree a protected area with the driver, brief them on the move, lock the points on the way locally, and keep all other trains and ICI vehicles out.
      da: Aftal et beskyttet område med føreren, instruer om kørslen, lokalaflås sporskifterne undervejs, og hold alle andre tog og ICI-køretøjer ude.
    - id: PS.891
      roles: [signaller]
      en: You may let the driver start once the area is protected.
      da: Du må lade S-baneføreren sætte i gang, når beskyttelsen af området er på plads.
    - id: PS.892
      roles: [driver]
      en: With the signaller's permission, you may make the move as agreed.
      da: Med trafiklederens tilladelse må du gennemføre den aftalte kørsel.
    - id: PS.893
      roles: [driver]
      en: At a stand after the move, check that the stock is still whole, and report that and the end of the move to the signaller.
      da: Kontroller efter standsning, at materiellet fortsat er intakt, og meld dette og kørslens afslutning til trafiklederen.
    - id: PS.894
      roles: [signaller]
      en: You may resume normal service once the driver reports the move over and the stock whole.
      da: Du må genoptage normal drift, når føreren har meldt kørslen slut og materiellet intakt.

- procedure: PS.588
  en: Assisting failed stock
  da: Hjælp til fejlramt materiel
  clauses:
    - id: PS.591
      roles: [driver]
      en: Tell the signaller where you are, what is wrong and what help you need.
      da: Fortæl trafiklederen, hvor du er, hvad der er galt, og hvilken hjælp du har brug for.
    - id: PS.592
      roles: [signaller]
      en: See that everything the driver reported reaches the coordination group.
      da: Sørg for, at koordinationsgruppen får alt, hvad S-baneføreren har oplyst.
    - id: PS.594
      roles: [signaller]
      en: Before routing the assisting train in, tell the failed train's driver it is coming and from which side; at its end point, use the procedure for passing one.
      da: Fortæl det fejlramte togs fører, at hjælpetoget kommer og hvorfra, før du stiller ruten; brug proceduren for passage af endepunkt, når det når sit endepunkt.
    - id: PS.595
      roles: [driver]
      en: When the assisting train has arrived, start the procedure for preparing it to run after coupling.
      da: Når hjælpetoget er fremme, så start proceduren for at gøre det klar til kørsel efter sammenkobling.

- procedure: PS.855
  en: Preparing an assisting train to run after coupling
  da: Forbered et hjælpetog til kørsel efter sammenkobling
  clauses:
    - id: PS.858
      roles: [operator]
      reference: true
      en: The operator must have its own procedures for stock faults and for working with the coordination group; they are not public, so nothing is run.
      da: Jernbanevirksomheden skal have egne procedurer for materielfejl og for samarbejdet med koordinationsgruppen; de er ikke offentlige, så intet simuleres.
    - id: PS.859
      roles: [driver]
      en: If what failed is a train, go through the safe-and-ready procedure.
      da: Er det et tog, der er fejlramt, så gennemgå proceduren Sikker og klar.
    - id: PS.2303
      roles: [driver]
      en: If what failed is an ICI vehicle or ICI train, go through the procedure for preparing an ICI vehicle.
      da: Er det et ICI-køretøj eller ICI-tog, der er fejlramt, så gennemgå klargøringen af ICI-køretøj.
    - id: PS.860
      roles: [driver]
      en: If the stock is not safe and ready, use the procedure for moving defective stock.
      da: Er materiellet ikke sikkert og klar, så brug proceduren for defekt materiel.

- procedure: PS.871
  en: The emergency brake has applied
  da: Nødbremsen er aktiveret
  clauses:
    - id: PS.875
      roles: [signaller]
      en: If the system shows an emergency brake for passing an end point and other trains may be at risk, stop all movements into the danger area.
      da: Viser systemet nødbremsning efter forbikørsel af et endepunkt, og kan andre tog være i fare, så stands al kørsel mod fareområdet.
    - id: PS.876
      roles: [driver]
      en: Once at a stand, report the emergency brake to the signaller, along with anything relevant on the DMI.
      da: Meld nødbremsningen til trafiklederen, når toget står stille, og oplys, hvad DMI'et viser af betydning.
    - id: PS.878
      roles: [driver]
      en: In RM, find the cause and report it; for an on-board unit fault, use its procedure. Ask the signaller before moving the train.
      da: Find og meld årsagen, hvis toget er i RM; skyldes den det mobile anlæg, så brug proceduren for den fejl. Bed om trafiklederens tilladelse, før toget flyttes.
    - id: PS.879
      roles: [signaller]
      en: Find out why the train braked; if the cause allows, you may let the driver release the brake. For an infrastructure fault, go on to passing an end point.
      da: Undersøg, hvorfor toget nødbremsede; tillader årsagen det, kan du lade føreren løse bremsen. Ved infrastrukturfejl skal du gå til passage af endepunkt.
    - id: PS.2293
      roles: [signaller]
      en: After an end point is passed without permission, check for other trains or ICI vehicles heading there; if there are any, stop movements into the danger area.
      da: Er et endepunkt passeret uden tilladelse, så se efter andre tog og ICI-køretøjer på vej dertil; er der nogen, så stands kørslen mod fareområdet.

- procedure: PS.598
  en: The passenger emergency brake has been pulled
  da: Passagernødbremsen er aktiveret
  clauses:
    - id: PS.601
      roles: [driver]
      en: Ask whoever pulled the brake why, if you can; tell the signaller, estimate the time needed and find the cause. Expect your authority to be shortened at once.
      da: Spørg om muligt den, der trak bremsen, hvorfor; meld til trafiklederen, anslå tidsforbruget, og find årsagen. Regn med, at kørtilladelsen straks forkortes.
    - id: PS.603
      roles: [signaller]
      en: Put the failed-train mark on the stopped train, and enter the expected repair time in the signalling system.
      da: Marker det standsede tog som fejlramt, og læg den ventede fejlretningstid ind i signalsystemet.
    - id: PS.604
      roles: [driver]
      en: Tell the signaller whether the train can go on freely, with restrictions (say which) or not at all; if it can, you may then ask for a new authority.
      da: Meld til trafiklederen, om toget kan køre frit, med begrænsninger (hvilke) eller slet ikke; kan det køre, må du derefter bede om ny kørtilladelse.
    - id: PS.605
      roles: [signaller]
      en: Remove the failed-train mark when the driver asks for a new authority and has reported no restrictions.
      da: Fjern markeringen som fejlramt, når føreren beder om ny kørtilladelse uden at have meldt begrænsninger.
    - id: PS.606
      roles: [signaller]
      en: If the train can go on with restrictions, weigh their effect on traffic and remove the failed-train mark.
      da: Kan toget køre med begrænsninger, så vurder følgerne for trafikken, og fjern markeringen som fejlramt.
    - id: PS.607
      roles: [signaller]
      en: If the train cannot or must not be moved, start the procedure for assisting failed stock.
      da: Kan eller må toget ikke flyttes, så start proceduren for hjælp til fejlramt materiel.

- procedure: PS.415
  en: Fault on a train in service
  da: Fejl på tog i drift
  clauses:
    - id: PS.418
      roles: [operator]
      reference: true
      en: The operator must have its own procedures for faults on trains in service; they are not public, so nothing is run.
      da: Jernbanevirksomheden skal have egne procedurer for togfejl under drift; de er ikke offentlige, så intet simuleres.
    - id: PS.419
      roles: [driver]
      en: Once at a stand, tell the signaller whether you can mend the fault and how long you expect to need. Expect your authority to be shortened without warning.
      da: Meld efter standsning til trafiklederen, om fejlen kan rettes, og hvor længe det ventes at tage. Regn med, at kørtilladelsen kan forkortes uden varsel.
    - id: PS.421
      roles: [signaller]
      en: Put the failed-train mark on the stopped train, and enter the expected repair time in the signalling system.
      da: Marker det standsede tog som fejlramt, og læg den ventede fejlretningstid ind i signalsystemet.
    - id: PS.422
      roles: [driver]
      en: Find the fault, and say if the brake must be released. Report whether the train can go on, and with what restrictions; you may then ask for a new authority.
      da: Find fejlen, og meld, hvis bremsen skal løses. Meld, om toget kan køre og med hvilke begrænsninger; derefter må du bede om ny kørtilladelse.
    - id: PS.423
      roles: [signaller]
      en: If the driver needs the brake released to mend the fault, first give a written order to stay put, then remove the failed-train mark.
      da: Skal føreren have løst bremsen for at rette fejlen, så giv først skriftlig ordre Bliv holdende, og fjern så markeringen som fejlramt.
    - id: PS.2307
      roles: [signaller]
      en: When the driver asks for a new authority with no restrictions, remove the failed-train mark, and give a written order to proceed if needed.
      da: Beder føreren om ny kørtilladelse uden begrænsninger, så fjern markeringen som fejlramt, og giv om nødvendigt skriftlig ordre Fortsæt.
    - id: PS.424
      roles: [signaller]
      en: If the train can go on with restrictions, remove the failed-train mark so that it can get a new authority.
      da: Kan toget køre med begrænsninger, så fjern markeringen som fejlramt, så det kan få ny kørtilladelse.
    - id: PS.425
      roles: [signaller]
      en: If the train cannot or must not be moved, start the procedure for assisting failed stock.
      da: Kan eller må toget ikke flyttes, så start proceduren for hjælp til fejlramt materiel.

- procedure: PS.428
  en: Fault in the on-board unit of a train in service
  da: Fejl på det mobile togkontrolanlæg på tog i drift
  clauses:
    - id: PS.431
      roles: [operator]
      reference: true
      en: The operator must have its own procedures for on-board unit faults and when to isolate; they are not public, so nothing is run.
      da: Jernbanevirksomheden skal have egne procedurer for fejl i og udkobling af det mobile anlæg; de er ikke offentlige, så intet simuleres.
    - id: PS.432
      roles: [driver]
      en: Tell the signaller how long you expect the fault to take, if you can, and judge whether to stop. Expect that your authority may be shortened at once.
      da: Oplys om muligt trafiklederen om, hvor længe fejlen ventes at tage, og vurder, om du skal standse. Regn med, at kørtilladelsen straks kan forkortes.
    - id: PS.434
      roles: [signaller]
      en: Put the failed-train mark on the stopped train, and enter the expected repair time in the signalling system.
      da: Marker det standsede tog som fejlramt, og læg den ventede fejlretningstid ind i signalsystemet.
    - id: PS.435
      roles: [driver]
      en: Find the fault and report whether the train can go on, and with what restrictions; you may then ask for an authority. Ask before isolating the on-board unit.
      da: Find fejlen, og meld, om toget kan køre og med hvilke begrænsninger; så må du bede om kørtilladelse. Bed om tilladelse, før du udkobler det mobile anlæg.
    - id: PS.575
      roles: [signaller]
      en: Remove the failed-train mark when the driver asks for a new authority and has reported no restrictions.
      da: Fjern markeringen som fejlramt, når føreren beder om ny kørtilladelse uden at have meldt begrænsninger.
    - id: PS.576
      roles: [signaller]
      en: If the train can go on with restrictions, weigh their effect on traffic and remove the failed-train mark.
      da: Kan toget køre med begrænsninger, så vurder følgerne for trafikken, og fjern markeringen som fejlramt.
    - id: PS.577
      roles: [signaller]
      en: If the train cannot or must not be moved, start the procedure for assisting failed stock.
      da: Kan eller må toget ikke flyttes, så start proceduren for hjælp til fejlramt materiel.
    - id: PS.578
      roles: [signaller]
      en: If the driver says the on-board unit has to be isolated, start the procedure for isolating it.
      da: Melder føreren, at det mobile anlæg skal kobles ud, så start proceduren for udkobling.

- procedure: PS.581
  en: Isolating the on-board unit
  da: Udkobling af det mobile togkontrolanlæg
  clauses:
    - id: PS.898
      roles: [signaller]
      en: Before permitting isolation, judge whether the train must move, as to set down passengers; if so, warn any drivers affected of a possible emergency brake.
      da: Vurder, før du tillader udkobling, om toget skal flyttes, fx for at blive tømt; varsl i så fald eventuelle berørte førere om mulig nødbremsning.
    - id: PS.584
      roles: [signaller]
      en: With passengers aboard, take the train to the nearest platform by written order; if it obstructs traffic, you may take it to the nearest platform or depot.
      da: Er der passagerer med, så før toget til nærmeste perron på skriftlig ordre; generer det driften, må du føre det til nærmeste perron eller depot.
    - id: PS.585
      roles: [signaller]
      en: Where the train is out of the way or can suitably be emptied, tell the driver it is cancelled, and agree on parking, repair, assistance or a defective-stock move.
      da: Står toget ikke i vejen, eller kan det passende tømmes, så meld det aflyst til føreren, og aftal parkering, fejlretning, hjælpetog eller kørsel som defekt materiel.

- procedure: PS.1050
  en: ICI alarm
  da: ICI-alarm
  clauses:
    - id: PS.1053
      roles: [driver]
      en: Stop at once on an ICI alarm; at a stand, tell the signaller before you acknowledge it.
      da: Stands straks ved ICI-alarm; meld til trafiklederen, når du holder stille, og kvitter først derefter for alarmen.
    - id: PS.1055
      roles: [signaller]
      en: Judge whether the alarm means an end point was passed and others are at risk; if so, stop all movements into the danger area.
      da: Vurder, om alarmen betyder, at et endepunkt er passeret til fare for andre; stands i så fald al kørsel mod fareområdet.
    - id: PS.1056
      roles: [signaller]
      en: If the alarm was false and nobody is at risk, you may take the vehicle to the next marker by the procedure for passing an end point.
      da: Var alarmen falsk, og er ingen i fare, må du føre køretøjet til næste afsnitsmærke efter proceduren for passage af endepunkt.

- procedure: PS.1029
  en: ICI fault
  da: Fejl på ICI
  clauses:
    - id: PS.1032
      roles: [driver]
      en: On an ICI fault or conflicting indications, stop at once and ask the signaller's permission to isolate ICI.
      da: Stands straks ved ICI-fejl eller modstridende visninger, og bed trafiklederen om lov til at udkoble ICI.
    - id: PS.1033
      roles: [driver]
      en: Leave a faulty ICI isolated until a qualified technician has examined and passed it.
      da: Lad et fejlramt ICI-anlæg være udkoblet, til en kvalificeret tekniker har efterset og godkendt det.
    - id: PS.1034
      roles: [signaller]
      en: Take a vehicle standing with ICI isolated to a place where it can park, using the procedure for passing an end point.
      da: Før et køretøj, der holder med udkoblet ICI, hen til et sted, det kan parkere, efter proceduren for passage af endepunkt.

- procedure: PS.2210
  en: Fault on an ICI vehicle during a run
  da: Fejl under kørsel
  clauses:
    - id: PS.2213
      roles: [driver]
      en: Tell the signaller of a fault that affects the agreed timetable; if it affects safety, stop and report it.
      da: Meld fejl, der går ud over den aftalte køreplan, til trafiklederen; går fejlen ud over sikkerheden, så stands, og meld den.
    - id: PS.2214
      roles: [signaller]
      en: When the vehicle is reported at a stand, give a written order to stay put, note it as failed, and adjust routes to the expected delay.
      da: Når køretøjet meldes standset, så giv skriftlig ordre Bliv holdende, noter det som fejlramt, og tilpas ruterne til den ventede varighed.
    - id: PS.2215
      roles: [driver]
      en: Find the fault and tell the signaller whether the vehicle can go on, and with what restrictions; if it can, you may then ask to move.
      da: Find fejlen, og meld til trafiklederen, om køretøjet kan køre og med hvilke restriktioner; kan det køre, må du derefter bede om tilladelse.
    - id: PS.2216
      roles: [signaller]
      en: Give a written order to proceed when the driver asks to go on; if the vehicle is restricted, weigh the effect on traffic too.
      da: Giv skriftlig ordre Fortsæt, når føreren beder om at køre videre; har køretøjet begrænsninger, så vurder også følgerne for trafikken.
    - id: PS.2217
      roles: [signaller]
      en: Take a vehicle no longer safe and ready to a parking place by the procedure for passing an end point; if it cannot move, arrange assistance for failed stock.
      da: Før et køretøj, der ikke længere er sikkert og klar, til parkering efter proceduren for passage af endepunkt; kan det ikke flyttes, så start hjælp til fejlramt materiel.

- procedure: PS.639
  en: Handling slippery rails
  da: Håndtering af glatte skinner
  clauses:
    - id: PS.644
      roles: [maintenance_coordinator]
      en: You may adjust a slippery-rail area when the conditions laid down by the technical operations manager are met.
      da: Du må justere et område med glatte skinner, når den teknisk driftsansvarliges vilkår er opfyldt.

- procedure: PS.323
  en: Handling reports of infrastructure faults
  da: Håndtering af meldinger om infrastrukturfejl
  clauses:
    - id: PS.326
      roles: [maintenance_coordinator]
      en: Decide with the signaller how best to deal with the reported fault.
      da: Beslut sammen med trafiklederen, hvordan den meldte fejl bedst gribes an.
    - id: PS.327
      roles: [signaller]
      en: If a fault needs a speed restriction, withdraw and withhold authorities for the area, stop unsupervised moves allowed to go faster, then tell the maintenance coordinator.
      da: Kræver fejlen nedsat hastighed, så tilbagekald og tilbagehold kørtilladelser i området, stands ikke-overvåget kørsel, der må køre hurtigere, og underret D&V-koordinatoren.
    - id: PS.328
      roles: [signaller]
      en: If you judge the fault dangerous, use every means you have to stop trains and ICI vehicles heading into the danger area.
      da: Finder du fejlen farlig, så brug alle midler på at standse tog og ICI-køretøjer med kurs mod fareområdet.
    - id: PS.329
      roles: [maintenance_coordinator]
      en: If the fault calls for an unplanned speed restriction, start the procedure for putting one in place.
      da: Kræver fejlen en uventet hastighedsnedsættelse, så start proceduren for at indføre den.
    - id: PS.330
      roles: [maintenance_coordinator]
      en: If the fault changes the running conditions, start the procedure for such a change.
      da: Ændrer fejlen kørselsbetingelserne, så start proceduren for den slags ændringer.
    - id: PS.331
      roles: [maintenance_coordinator]
      en: Call out a technician and plan the repair.
      da: Tilkald en tekniker, og planlæg reparationen.

- procedure: PS.334
  en: Repairing an infrastructure fault
  da: Fejlretning af infrastrukturfejl
  clauses:
    - id: PS.337
      roles: [technician]
      en: Judge whether the repair affects railway safety. If not, you may begin; if it does, get the signaller's permission and plan the work with them.
      da: Vurder, om fejlretningen går ud over jernbanesikkerheden. Hvis ikke, må du begynde; ellers skal du have trafiklederens tilladelse og planlægge arbejdet.
    - id: PS.338
      roles: [signaller]
      en: Make the work safe, stopping traffic if need be; plan it with the maintenance coordinator, consider deferring it, and log restrictions. You may then permit it.
      da: Gør arbejdet sikkert, stands om nødvendigt trafikken, planlæg med D&V-koordinatoren, overvej udsættelse, og log restriktionerne. Så må du tillade det.
    - id: PS.339
      roles: [technician]
      en: Report the repair finished to both the maintenance coordinator and the signaller, naming anything left unsolved.
      da: Meld fejlretningen færdig til både D&V-koordinatoren og trafiklederen, og nævn det, der ikke er løst.
    - id: PS.340
      roles: [maintenance_coordinator]
      en: Take anything left unsolved through the procedure for reports of infrastructure faults.
      da: Behandl det, der ikke er løst, efter proceduren for meldinger om infrastrukturfejl.
    - id: PS.341
      roles: [signaller]
      en: Once the repair is reported finished you may lift its restrictions; see that the signaller's log shows which were lifted.
      da: Når fejlretningen er meldt færdig, må du ophæve dens restriktioner; sørg for, at trafiklederloggen viser, hvilke der er ophævet.

- procedure: PS.344
  en: Resetting an axle-counter section
  da: Nulstilling af akseltællerafsnit
  clauses:
    - id: PS.348
      roles: [maintenance_coordinator]
      en: Judge, with the signaller, whether a train or ICI vehicle is what makes the section show occupied.
      da: Afklar med trafiklederen, om det er et tog eller ICI-køretøj, der får afsnittet til at vise besat.
    - id: PS.349
      roles: [signaller]
      en: When the maintenance coordinator asks, use every means you have to find out whether anything is really in the section.
      da: Brug alle midler på at finde ud af, om der faktisk er noget i afsnittet, når D&V-koordinatoren beder om det.
    - id: PS.350
      roles: [signaller]
      en: You may reset the section once it is established that no train or ICI vehicle is in it.
      da: Du må nulstille afsnittet, når det står fast, at der hverken er tog eller ICI-køretøj i det.

- procedure: PS.785
  en: Change in running conditions
  da: Ændring af kørselsbetingelserne
  clauses:
    - id: PS.788
      roles: [maintenance_coordinator]
      en: Assess with the signaller what the changed running conditions mean for the service.
      da: Vurder sammen med trafiklederen, hvad de ændrede kørselsbetingelser betyder for driften.
    - id: PS.789
      roles: [signaller]
      en: Assess the effect on the service with the maintenance coordinator, tell the coordination group, and see that the change is in the signaller's log.
      da: Vurder følgerne for driften med D&V-koordinatoren, underret koordinationsgruppen, og sørg for, at ændringen står i trafiklederloggen.
    - id: PS.790
      roles: [maintenance_coordinator]
      en: Enter the new running conditions in the signalling system.
      da: Læg de nye kørselsbetingelser ind i signalsystemet.

- procedure: PS.2296
  en: Moving occupied points
  da: Omstilling af besat sporskifte
  clauses:
    - id: PS.2299
      roles: [signaller]
      en: Before moving points that show occupied, check that no train or vehicle is in the way; in a possession, have its manager check them and any coupled points.
      da: Undersøg, om tog eller køretøjer er i vejen, før du omstiller et besat sporskifte; i en sporspærring skal du bede dens leder efterse det og et eventuelt koblet sporskifte.
    - id: PS.2300
      roles: [possession_manager]
      en: When the signaller asks, check the points for tools, vehicles or other obstructions, at both ends if they are coupled.
      da: Se efter værktøj, køretøjer og andre hindringer i sporskiftet, når trafiklederen beder om det; er det koblet, så efterse begge.
    - id: PS.2301
      roles: [signaller]
      en: If the check finds nothing in the way, you may move the points from your screen.
      da: Er intet i vejen ifølge undersøgelsen, kan du omstille sporskiftet fra skærmen.

- procedure: PS.376
  en: Detecting and logging trailed points
  da: Detekter og log opskåret sporskifte
  clauses:
    - id: PS.379
      roles: [driver]
      en: If you see that points have been trailed, try to get the train or vehicle involved stopped, then tell the signaller at once.
      da: Ser du, at et sporskifte er skåret op, så forsøg at få det involverede tog eller køretøj standset, og meld det straks til trafiklederen.
    - id: PS.381
      roles: [signaller]
      en: On a report of trailed points, stop all movements by the danger-area procedure.
      da: Meldes et sporskifte opskåret, så stands al kørsel efter proceduren for fareområder.
    - id: PS.382
      roles: [signaller]
      en: With everything stopped, handle the points as a reported infrastructure fault.
      da: Når alt er standset, så behandl sporskiftet som en meldt infrastrukturfejl.
    - id: PS.383
      roles: [signaller]
      en: See that every resulting operating restriction is in the signaller's log.
      da: Sørg for, at alle afledte driftsbegrænsninger står i trafiklederloggen.

- procedure: PS.397
  en: Trailed points
  da: Opskåret sporskifte
  clauses:
    - id: PS.400
      roles: [signaller]
      en: Look in the signaller's log for restrictions that bar running over the points.
      da: Se efter i trafiklederloggen, om der er begrænsninger, som udelukker kørsel over sporskiftet.
    - id: PS.401
      roles: [signaller]
      en: If the log bars running over the points, tell the driver they cannot be passed.
      da: Udelukker loggen kørsel over sporskiftet, så fortæl S-baneføreren, at det ikke kan passeres.
    - id: PS.402
      roles: [signaller]
      en: If nothing in the log bars it, you may treat the points as safe to pass.
      da: Er der intet i loggen, som udelukker det, må du regne sporskiftet for sikkert at passere.

- procedure: PS.405
  en: Points without detection
  da: Manglende kontrol på sporskifte
  clauses:
    - id: PS.408
      roles: [signaller]
      en: Work out whether the move takes the points facing or trailing.
      da: Afgør, om sporskiftet skal passeres modgående eller medgående.
    - id: PS.409
      roles: [signaller]
      en: For a trailing move, make sure the points lie right, for instance by having the driver look; you may then treat them as safe to pass.
      da: Ved medgående kørsel skal du sikre dig, at sporskiftet ligger rigtigt, fx ved at lade føreren se efter; så må du regne det for sikkert at passere.
    - id: PS.410
      roles: [signaller]
      en: For a facing move, make sure the points lie right, have them clamped (you may order the driver to), lock them locally and log it; clamped, they may be passed.
      da: Ved modgående kørsel skal du sikre rette stilling, få pålagt låsebolt (evt. af føreren), lokalaflåse og logge det; med låsebolt må sporskiftet passeres.
    - id: PS.412
      roles: [driver]
      en: Be ready to clamp the points when the signaller orders it; you may ask for a protected area while you do.
      da: Vær klar til at pålægge låsebolt på trafiklederens ordre; du kan bede om et beskyttet område imens.

- procedure: PS.749
  en: Running through points on purpose
  da: Driftsopskæring
  clauses:
    - id: PS.753
      roles: [signaller]
      en: Get the coordination group's permission before you let a driver run through failed points.
      da: Få koordinationsgruppens tilladelse, før du lader en S-banefører skære et fejlramt sporskifte op.
    - id: PS.754
      roles: [signaller]
      en: Permit the run-through by a written order that identifies the points by number and limits speed over them to 25 km/h.
      da: Tillad opskæringen med en skriftlig ordre, der udpeger sporskiftet med nummer og sætter højst 25 km/t over det.
    - id: PS.755
      roles: [signaller]
      en: After the run-through, start the procedure for repairing an infrastructure fault.
      da: Start proceduren for fejlretning af infrastrukturen efter opskæringen.
    - id: PS.756
      roles: [signaller]
      en: Until the points are inspected and reported fit, allow only trailing moves, and only as the points now lie.
      da: Tillad kun medgående kørsel og kun i den stilling, sporskiftet nu har, indtil det er efterset og meldt klar.
