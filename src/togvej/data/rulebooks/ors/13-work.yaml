- topic: {en: Introduction, da: Indledning}
  clauses:
    - id: STW.3
      roles: [anyone]
      en: 'Read these rules with "Pas på, på banen" and the traction power instructions; one person may hold several roles. Nothing is run: it is a reading guide.'
      da: 'Læs reglerne sammen med "Pas på, på banen" og kørestrømsinstruksen; én person kan have flere roller. Intet simuleres: det er en læsevejledning.'
      reference: true

- topic: {en: Where the rules apply, da: Anvendelse af reglerne}
  clauses:
    - id: STW.7
      roles: [work_supervisor]
      en: "Apply the work rules within 4 m of a rail on Banedanmark's land closed to the public, and in safety-critical installations, whoever the client is. Nothing is run: it sets the scope, which check works applies."
      da: "Anvend arbejdsreglerne under 4 meter fra en skinne på Banedanmarks arealer uden offentlig adgang og i sikkerhedsbærende anlæg, uanset hvem der er bygherre. Intet simuleres: det afgrænser reglerne, som check works anvender."
      reference: true
    - id: STW.9
      roles: [safety_coordinator, work_supervisor]
      en: "In public or adjoining areas, have the safety coordinator set the precautions with client and contractor. Nothing is run: it is judged case by case."
      da: "Lad sikkerhedskoordinatoren fastsætte tiltagene med bygherre og entreprenør på offentlige og tilstødende arealer. Intet simuleres: det er et konkret skøn."
      reference: true

- topic: {en: Walking and working beside open track, da: Færden og arbejde i og ved trafikerede spor}
  clauses:
    - id: STW.14
      roles: [safety_coordinator, work_supervisor]
      en: "When walking inside the safety distance, attend wholly to the trains and carry nothing that hampers you; simple tasks need the coordinator's approval and written briefing. Nothing is run: it says what counts as walking."
      da: "Hav ved færden inden for sikkerhedsafstanden al opmærksomhed på togene, og bær intet, der hæmmer dig; enkle opgaver kræver koordinatorens ja og skriftlig instruktion. Intet simuleres: det siger, hvad der regnes for færden."
      reference: true
    - id: STW.16
      roles: [safety_coordinator, work_supervisor]
      en: Count a task inside the safety distance as work if it diverts attention, breaks a clearance or live-part distance, affects the infrastructure or needs a possession.
      da: Regn en opgave inden for sikkerhedsafstanden som arbejde, hvis den tager opmærksomhed, bryder profil eller afstandskrav, påvirker anlægget eller kræver sporspærring.

- topic: {en: Identity cards, da: Legitimationskort}
  clauses:
    - id: STW.18
      roles: [work_supervisor]
      en: "Go within 4 m of a rail in closed areas only for a task, briefed, competent and with a valid card; mind your own safety. Nothing is run: it concerns competence."
      da: "Gå kun inden for 4 meter af en skinne på lukkede arealer med opgave, instruktion, kompetence og gyldigt kort; pas selv på. Intet simuleres: det er et kompetencekrav."
      reference: true
    - id: STW.21
      roles: [work_supervisor, maintenance_coordinator]
      en: "Before people without a valid card help with urgent repairs or an accident, see that they get a safety briefing on the task and the place. Nothing is run: it concerns competence."
      da: "Sørg for, at personer uden gyldigt kort får sikkerhedsinstruktion om opgave og sted, før de hjælper ved akut fejlretning eller uheld. Intet simuleres: det er et kompetencekrav."
      reference: true
    - id: STW.23
      roles: [work_supervisor]
      en: "Have visitors without a valid card escorted and briefed by someone trained in railway safety. Nothing is run: visits lie outside operations."
      da: "Lad gæster uden gyldigt kort ledsage og instruere af en jernbanesikkerhedsuddannet. Intet simuleres: besøg ligger uden for driften."
      reference: true
    - id: STW.25
      roles: [infrastructure_manager]
      en: "Let police, firefighters and other authorities on duty be on the track without a card. Nothing is run: it only exempts them from carrying one."
      da: "Lad politi, brandvæsen og andre myndigheder i tjeneste færdes i sporet uden kort. Intet simuleres: reglen fritager dem blot for kortet."
      reference: true

- topic: {en: Possessions, da: Sporspærring}
  clauses:
    - id: STW.26
      roles: [possession_manager]
      en: Work in a possession
      da: Arbejde i en sporspærring
    - id: STW.28
      roles: [possession_manager]
      en: You may use a possession on any kind of track, and for any kind of infrastructure work.
      da: Du må bruge sporspærring i ethvert spor og til ethvert infrastrukturarbejde.
    - id: STW.31
      roles: [possession_manager]
      en: Start work in a planned possession only after the final agreement with the signaller, and with the worksite marked.
      da: Begynd først arbejdet i en planlagt sporspærring, når den endelige aftale med trafiklederen er på plads, og arbejdsstedet er markeret.

- topic: {en: Logbook, da: Logbog}
  clauses:
    - id: STW.34
      roles: [possession_manager, work_supervisor]
      en: "Keep your own logbook and show it on request: possessions established, handed over and ended, or clearing time, sighting and safety distances for urgent repairs."
      da: "Før din egen logbog, og vis den på forlangende: etablering, overlevering og ophævelse af spærringer eller rømningstid, udsigtslængde og afstande ved fejlretning."

- topic: {en: Marking the worksite, da: Markering af arbejdsstedet}
  clauses:
    - id: STW.36
      roles: [possession_manager]
      en: Before work, put two-way stop boards inside the possession on every approach, and restore them after each passage; within 15 m of a marker, take the next section too.
      da: Sæt før arbejdet dobbeltrettede stopmærker i spærringen ved alle adgange, og genopsæt dem efter passage; under 15 meter fra et afsnitsmærke skal naboafsnittet med.
    - id: STW.37
      roles: [possession_manager]
      en: Before work starts, check with the signaller that all related possessions are established and all related speed restrictions are active.
      da: Få før arbejdet trafiklederen til at bekræfte, at alle tilhørende sporspærringer er etableret, og at hastighedsnedsættelserne er aktive.

- topic: {en: Movements in a possession, da: Kørsel i sporspærring}
  clauses:
    - id: STW.39
      roles: [possession_manager]
      en: Coordinate movements in the possession as shunting at up to 25 km/h within the stop boards; entry needs your permission, and exit the signaller's.
      da: Koordinér kørsel i sporspærringen som rangering med højst 25 km/t inden for stopmærkerne; indkørsel kræver din tilladelse og udkørsel trafiklederens.

- topic: {en: Delays in planned work, da: Forsinkelser i planlagt arbejde}
  clauses:
    - id: STW.41
      roles: [possession_manager]
      en: Tell the signaller at once when the agreed schedule will not hold.
      da: Giv straks trafiklederen besked, når den aftalte tidsplan skrider.

- topic: {en: Finishing the work, da: Arbejdets afslutning}
  clauses:
    - id: STW.44
      roles: [possession_manager, trade_supervisor]
      en: As trade supervisor, finish the technical procedures, then tell the possession manager that the infrastructure is ready, and of any restrictions.
      da: Afslut som fagarbejdsleder de tekniske procedurer, og meld så infrastrukturen klar til sporspærringslederen med eventuelle begrænsninger.
    - id: STW.46
      roles: [possession_manager]
      en: Before you end a possession, wait for the trade supervisor's all-clear, and tell the signaller of any restriction that is not already in the signalling system.
      da: Vent på fagarbejdslederens klarmelding, før du ophæver sporspærringen, og giv først trafiklederen de begrænsninger, som signalsystemet ikke selv har oprettet.

- topic: {en: Work under a lookout, da: Arbejde med vagtpost}
  clauses:
    - id: STW.47
      roles: [work_supervisor]
      en: Work under a lookout
      da: Arbejde med vagtpost
    - id: STW.50
      roles: [work_supervisor]
      en: Post a lookout for work inside the safety distance of a track that is not blocked.
      da: Udsæt vagtpost ved arbejde inden for sikkerhedsafstanden til et spor, der ikke er spærret.
    - id: STW.52
      roles: [work_supervisor, safety_coordinator]
      en: Use one lookout only with 5 s clearing, a safe refuge, light hand tools, enough sighting, a horn (or voice for 2) and at most 4 workers unless the coordinator allows more.
      da: Nøjes kun med én vagtpost ved højst 5 s rømning, sikkert rømningssted, let håndværktøj, nok udsigt, lydgiver (tale ved 2) og højst 4 personer uden særlig tilladelse.

- topic: {en: Clearing the track, da: Rømning}
  clauses:
    - id: STW.54
      roles: [work_supervisor, safety_coordinator]
      en: Clear to a place outside the safety distance or to a blocked track; cross open track to get there only if the safety coordinator has agreed.
      da: Røm til et sted uden for sikkerhedsafstanden eller til et spærret spor; røm kun over trafikeret spor efter aftale med sikkerhedskoordinatoren.
    - id: STW.56
      roles: [work_supervisor, safety_coordinator]
      en: Before work, test the time from the warning until all people and tools are clear; more than 5 s needs the safety coordinator's specific assessment.
      da: Afprøv før arbejdet tiden fra advarsel, til alle personer og alt værktøj er ude; over 5 sekunder kræver sikkerhedskoordinatorens konkrete vurdering.

- topic: {en: Sighting distance, da: Udsigtslængde}
  clauses:
    - id: STW.58
      roles: [work_supervisor, lookout]
      en: Have at least the table's sighting distance for the line speed, such as 500 m at 120 km/h; without it, get a temporary speed restriction or a possession.
      da: Hav mindst tabellens udsigtslængde for strækningshastigheden, fx 500 meter ved 120 km/t; skaf ellers en midlertidig hastighedsnedsættelse eller en sporspærring.

- topic: {en: Warning the team, da: Advarsel af arbejdshold}
  clauses:
    - id: STW.59
      roles: [lookout]
      en: Warning the team
      da: Advarsel af arbejdshold
    - id: STW.60
      roles: [lookout]
      en: Warn at once of a train, by approved horn (or voice for 2), until all start to clear, at night until it passes or they confirm; if sighting drops, clear and report.
      da: Advar straks om tog med godkendt lydgiver (tale ved 2), til alle rømmer, om natten til passage eller bekræftelse; svigter udsigten, så lad rømme, og meld det.

- topic: {en: The lookout's duty, da: Vagtpostens forhold}
  clauses:
    - id: STW.65
      roles: [work_supervisor, lookout]
      en: Keep watch for at most 1 hour, then pause at least 15 minutes; do no other work, do not talk or use a phone, and wear the blue armband or a "VAGT" vest.
      da: Hold højst vagt i 1 time og derefter mindst 15 minutters pause; undlad andet arbejde, samtale og mobil, og bær blåt armbind eller vest med "VAGT".

- topic: {en: The work supervisor's duty, da: Jernbanearbejdslederens forhold}
  clauses:
    - id: STW.69
      roles: [work_supervisor]
      en: Before work, see that the horns can be heard, the lookout is briefed and placed with enough sighting, and the team knows the signals and where and when to clear.
      da: Sørg før arbejdet for, at lydgiverne kan høres, at vagtposten er instrueret og har udsigt nok, og at holdet kender signalerne og ved, hvornår og hvortil der rømmes.

- topic: {en: Weather and noise, da: Særlige vejrmæssige forhold}
  clauses:
    - id: STW.71
      roles: [work_supervisor]
      en: If poor visibility, such as snow, fog or heavy rain, cuts the sighting distance short, stop the work or plan it in a possession.
      da: Afbryd arbejdet, eller planlæg det i en sporspærring, hvis dårlig sigt som sne, tåge eller kraftig regn giver for kort udsigtslængde.
    - id: STW.72
      roles: [work_supervisor]
      en: If noise or weather keeps the horn from being heard clearly, stop the work or plan it in a possession.
      da: Afbryd arbejdet, eller planlæg det i en sporspærring, hvis støj eller vejr gør lydgiveren svær at høre.

- topic: {en: Special working conditions, da: Særlige arbejdsmæssige forhold}
  clauses:
    - id: STW.77
      roles: [work_supervisor, safety_coordinator]
      en: "Allow special working conditions only in a public area, outside the safety distance, where there is a risk of coming too near open track or the overhead line. Nothing is run: it is judged case by case."
      da: "Tillad kun særlige arbejdsforhold på steder med offentlig adgang, uden for sikkerhedsafstanden, hvor der er risiko for at komme for tæt på spor eller kørestrøm. Intet simuleres: det er et konkret skøn."
      reference: true
    - id: STW.79
      roles: [work_supervisor, safety_coordinator]
      en: "Have the safety coordinator decide the terms, in a safety plan or a special instruction. Nothing is run: it is judged case by case."
      da: "Lad sikkerhedskoordinatoren fastlægge vilkårene i en jernbanesikkerhedsplan eller en særlig instruktion. Intet simuleres: det er et konkret skøn."
      reference: true

- topic: {en: Fences and screens, da: Hegn og afskærmning}
  clauses:
    - id: STW.84
      roles: [work_supervisor, safety_coordinator]
      en: Use a firm fence striped red and white, never plastic tape; omit it only by the coordinator's assessment, or where a screen, ditch, paling or watcher keeps people back.
      da: Brug et fast, rød-hvidt stribet hegn, aldrig plastbånd; undlad det kun efter koordinatorens vurdering, eller hvor afskærmning, grøft, stakit eller opsyn holder folk væk.
    - id: STW.86
      roles: [work_supervisor]
      en: To work inside the safety distance behind a solid screen, set it at least 1.60 m from the rail (1.80 m with regular shunting); earth a conductive one within 5 m of live parts.
      da: Sæt en solid afskærmning mindst 1,60 m fra skinnen (1,80 m ved jævnlig rangering) for at arbejde tættere på; jord ledende dele under 5 m fra spændingsførende anlæg.
    - id: STW.88
      roles: [work_supervisor]
      en: Keep the fence or screen up from before the work until it ends; take other precautions while erecting it inside the safety distance, and whenever it is down.
      da: Lad hegn eller afskærmning stå fra før arbejdet, til det er slut; træf andre foranstaltninger ved opsætning inden for sikkerhedsafstanden, og mens det er nede.

- topic: {en: Safety distances for people, da: Sikkerhedsafstande for personer}
  clauses:
    - id: STW.91
      roles: [work_supervisor]
      en: Keep people 1.75 m from the nearest rail of open track at speeds up to and including 120 km/h, and 2.25 m at higher speeds.
      da: Hold personer 1,75 meter fra nærmeste skinne i trafikeret spor ved højst 120 km/t og 2,25 meter ved højere hastighed.
    - id: STW.92
      roles: [work_supervisor]
      en: See that everyone on or beside open track is outside the safety distance when a train passes.
      da: Sørg for, at alle i og ved trafikeret spor er uden for sikkerhedsafstanden, når et tog kører forbi.
    - id: STW.94
      roles: [work_supervisor]
      en: Put up a fence when work comes within 1 m of the safety distance for people.
      da: Sæt hegn op, når der arbejdes under 1 meter fra sikkerhedsafstanden for personer.

- topic: {en: "Safety distances for machines, materials and tools", da: "Sikkerhedsafstande for maskiner, materialer og værktøj"}
  clauses:
    - id: STW.97
      roles: [work_supervisor]
      en: Let nothing inside a track's safety distance without a possession of that track, not even a brief swing of a lift or crane.
      da: Lad intet komme inden for et spors sikkerhedsafstand, uden at sporet er spærret, heller ikke et kort sving med lift eller kran.
    - id: STW.98
      roles: [work_supervisor]
      en: "Put all equipment outside the safety distance, where it cannot topple or slide and damage infrastructure, trains, fences or screens. Nothing is run: stored materials are not modelled."
      da: "Stil alt udstyr uden for sikkerhedsafstanden, så det ikke kan vælte eller skride og skade anlæg, tog, hegn eller afskærmning. Intet simuleres: oplagrede materialer er ikke modelleret."
      reference: true
    - id: STW.101
      roles: [work_supervisor]
      en: Keep off-track machines 2 m from the nearest rail of open track, and control their working direction; if you cannot, have them still well before traffic passes.
      da: Hold ikke-sporsatte maskiner 2 meter fra nærmeste skinne i trafikeret spor, og styr arbejdsretningen; kan du ikke det, så stands dem i god tid før togpassage.
    - id: STW.220
      roles: [work_supervisor]
      en: Keep on-track machines 1.6 m from the nearest rail of an open track beside them.
      da: Hold sporsatte maskiner 1,6 meter fra nærmeste skinne i et trafikeret nabospor.
    - id: STW.222
      roles: [work_supervisor]
      en: Use an active slew limiter or similar device, so that no part of a machine can cross the safety distance, even by an operator's mistake.
      da: Brug aktivt krøjestop eller lignende, så ingen del af en maskine kan komme inden for sikkerhedsafstanden, selv ved fejlbetjening.

- topic: {en: General safety requirements, da: Generelle sikkerhedskrav}
  clauses:
    - id: STW.104
      roles: [work_supervisor]
      en: "Let no work on or beside open track hide a marker or board. Nothing is run: nothing here can hide a marker."
      da: "Lad aldrig arbejde i eller ved trafikeret spor skjule et mærke. Intet simuleres: intet kan her skjule et mærke."
      reference: true
    - id: STW.106
      roles: [work_supervisor, infrastructure_manager]
      en: "Have a temporary crossing approved by both the traffic and the track manager; the traffic manager sets its precautions and sees to its instruction. Nothing is run: it is an approval given beforehand."
      da: "Få en midlertidig overgang godkendt af både den trafikale og den tekniske driftsansvarlige for spor; den trafikale fastsætter sikring og sørger for instruktion. Intet simuleres: det er en forudgående godkendelse."
      reference: true
    - id: STW.109
      roles: [work_supervisor]
      en: Unless otherwise laid down, ask the signaller each time heavy loads or heavy or slow vehicles are to cross; use only the proper crossings, and drag nothing over the track.
      da: Få trafiklederens tilladelse, hver gang tungt gods eller tunge eller langsomme køretøjer skal over, hvis intet andet er fastsat; brug overgangene, og slæb intet over sporet.

- topic: {en: Level crossings (main line only), da: Overkørsler (kun fjernbane)}
  clauses:
    - id: STW.233
      roles: [work_supervisor]
      en: "Near a level crossing, have it worked by hand where the safety plan requires; you may ask the signaller to withhold authorities over it. Nothing is run: it holds on the main line only."
      da: "Sørg ved arbejde nær en overkørsel for manuel betjening, når sikkerhedsplanen kræver det; du må bede trafiklederen hindre kørtilladelser over den. Intet simuleres: det gælder kun fjernbanen."
      reference: true
    - id: STW.235
      roles: [work_supervisor]
      en: "When a level crossing is worked by hand for testing, ask the signaller to withhold authorities over it for as long as the test lasts. Nothing is run: it holds on the main line only."
      da: "Bed trafiklederen hindre kørtilladelser over en overkørsel, så længe den betjenes manuelt til afprøvning. Intet simuleres: det gælder kun fjernbanen."
      reference: true

- topic: {en: Technical installations, da: Tekniske anlæg}
  clauses:
    - id: STW.115
      roles: [work_supervisor]
      en: "See that the contractor protects installations before work; report any damage at once to the maintenance coordinator (main line: the infrastructure coordinator). Nothing is run: cables and cabinets are not modelled."
      da: "Sørg for, at entreprenøren beskytter tekniske anlæg før arbejdet; meld straks skader til D&V-koordinatoren (på fjernbanen infrastrukturkoordinatoren). Intet simuleres: kabler og skabe er ikke modelleret."
      reference: true

- topic: {en: Responsibility for planning, da: Ansvar for planlægning}
  clauses:
    - id: STW.119
      roles: [infrastructure_manager]
      en: "For major works that change traffic, have the traffic manager assess safety and resources, and appoint a safety coordinator. Nothing is run: it is administration."
      da: "Få større arbejder, der ændrer trafikken, vurderet af den trafikale driftsansvarlige, og udpeg en sikkerhedskoordinator. Intet simuleres: det er administration."
      reference: true
    - id: STW.121
      roles: [contractor]
      en: "Before work, see to the risks, a valid safety plan, lawful planning, the agreements, qualified staff, and a work supervisor who is informed and has time to check the site. Nothing is run: it divides responsibility before the day."
      da: "Sørg før arbejdet for risikoforebyggelse, gyldig sikkerhedsplan, regelret planlægning, aftaler, uddannet personale og en orienteret arbejdsleder med tid til at se stedet. Intet simuleres: det fordeler ansvar før dagen."
      reference: true

- topic: {en: Work that affects safety or traffic, da: Arbejder med sikkerhedsmæssige eller trafikale afvigelser}
  clauses:
    - id: STW.124
      roles: [contractor, infrastructure_manager]
      en: "Agree with the traffic manager beforehand on work that needs a possession, timetabled trains, speed or system changes, a power isolation or any other deviation. Nothing is run: a plan of works stands for these agreements."
      da: "Indgå på forhånd aftale med den trafikale driftsansvarlige om arbejde, der kræver sporspærring, køreplan, hastigheds- eller systemændring, strømafbrydelse eller lignende. Intet simuleres: en arbejdsplan står for disse aftaler."
      reference: true
    - id: STW.126
      roles: [infrastructure_manager]
      en: "Announce to all staff affected any planned work that brings a possession, changed running conditions, a power isolation or other limits on use. Nothing is run: every role here knows the plan of works."
      da: "Bekendtgør planlagt arbejde for alle berørte, når det giver sporspærring, ændrede kørselsforhold, kørestrømsafbrydelse eller anden ændret brug af anlægget. Intet simuleres: alle roller kender her arbejdsplanen."
      reference: true

- topic: {en: Railway safety plan, da: Jernbanesikkerhedsplan}
  clauses:
    - id: STW.129
      roles: [work_supervisor, contractor, safety_coordinator]
      en: Start planned work only with a railway safety plan that a safety coordinator has approved, and keep it at hand for the work supervisor.
      da: Begynd kun planlagt arbejde med en jernbanesikkerhedsplan, som en sikkerhedskoordinator har godkendt, og hav den ved hånden til jernbanearbejdslederen.
    - id: STW.131
      roles: [work_supervisor, contractor, safety_coordinator]
      en: "With several teams in a possession, have the safety plan say how they are coordinated; the coordinator may require a plan and supervisor for each, and one possession manager. Nothing is run: it says what a safety plan holds."
      da: "Beskriv i sikkerhedsplanen, hvordan flere hold i én spærring koordineres; koordinatoren kan kræve en plan og en arbejdsleder pr. hold og én fælles sporspærringsleder. Intet simuleres: det siger, hvad en jernbanesikkerhedsplan rummer."
      reference: true

- topic: {en: Urgent repairs, da: Fejlretning}
  clauses:
    - id: STW.134
      roles: [maintenance_coordinator, infrastructure_manager]
      en: Treat the repair of a sudden fault as planned work only once its effect on traffic is analysed, the changes are in the signalling system and a safety plan is approved.
      da: Regn først fejlretning som planlagt arbejde, når virkningen på trafikken er analyseret, ændringerne ligger i signalsystemet, og sikkerhedsplanen er godkendt.
    - id: STW.136
      roles: [work_supervisor]
      en: For an urgent repair, plan and assess safety on site, on the form in your logbook, in place of a safety plan.
      da: Planlæg og vurdér ved fejlretning sikkerheden på stedet, på blanketten i din logbog, i stedet for en jernbanesikkerhedsplan.
    - id: STW.138
      roles: [work_supervisor, signaller]
      en: Make the agreements for an urgent repair directly between work supervisor and signaller.
      da: Indgå aftaler om fejlretning direkte mellem jernbanearbejdsleder og trafikleder.
    - id: STW.140
      roles: [work_supervisor, possession_manager]
      en: "For a repair in an existing possession you may approach its manager, who must coordinate the works, make responsibilities clear and have everyone briefed. Nothing is run: a possession here has one team."
      da: "Ved fejlretning i en etableret sporspærring kan du gå til dens leder, som skal koordinere arbejderne, afklare ansvaret og få alle instrueret. Intet simuleres: en sporspærring har her ét arbejdshold."
      reference: true

- topic: {en: The overhead line, da: Kørestrømsanlæggets opbygning}
  clauses:
    - id: STW.144
      roles: [anyone]
      en: Stay 1.75 m from pantographs and all live parts (1,650 V DC on the S-bane); the wire may hang as low as 4.92 m, and masts may carry no warning.
      da: Hold 1,75 meter til strømaftagere og alle spændingsførende dele (1.650 V jævnspænding på S-banen); tråden kan hænge ned til 4,92 meter, og master kan være umærkede.
    - id: STW.147
      roles: [anyone]
      en: "Report a damaged return or bonding cable at once to the power controller, or to traction power staff on site. Nothing is run: return cables are not modelled."
      da: "Meld straks et beskadiget returstrøms- eller udligningskabel til koblingslederen eller til kørestrømspersonale på stedet. Intet simuleres: returstrømskabler er ikke modelleret."
      reference: true

- topic: {en: Work near the overhead line, da: Arbejde i og ved kørestrømsanlæg}
  clauses:
    - id: STW.225
      roles: [anyone]
      en: If you cannot keep the distance to live parts, work only with the power off and the team leader's permit; secure the return path before cutting a return rail.
      da: Kan respektafstanden ikke holdes, så arbejd kun med afbrudt strøm og holdlederens arbejdstilladelse; sørg for en returstrømsvej, før en returskinne skæres over.
    - id: STW.227
      roles: [anyone]
      en: With the power off, work between the team leader's work-limit boards, and keep people and machines 30 cm from the overhead line unless you are maintaining it.
      da: Arbejd ved afbrudt strøm mellem holdlederens arbejdsgrænsemærker, og hold personer og maskiner 30 cm fra kørestrømsanlægget, medmindre det er det, I vedligeholder.

- topic: {en: Distances from live parts, da: Respektafstande}
  clauses:
    - id: STW.150
      roles: [anyone]
      en: Keep the distances to every live part, pantographs included, and never measure them by holding a tool to one.
      da: Hold respektafstand til alle spændingsførende dele, også strømaftagere, og mål den aldrig med værktøj direkte på dem.
    - id: STW.153
      roles: [anyone]
      en: Keep yourself and hand tools 1.75 m from live parts, and add the length of any longer tool.
      da: Hold dig selv og håndværktøj 1,75 meter fra spændingsførende dele, og læg længden af længere værktøj oveni.
    - id: STW.228
      roles: [anyone]
      en: "Never climb or stand on rolling stock where it brings you within 1.75 m of live parts. Nothing is run: nobody here climbs on stock."
      da: "Klatr aldrig op på rullende materiel, og ophold dig ikke dér, hvis du kommer under 1,75 meter fra spændingsførende dele. Intet simuleres: ingen klatrer her på materiel."
      reference: true
    - id: STW.155
      roles: [anyone]
      en: Make sure that ladders and long objects cannot come within 1.75 m of live parts, even by accident, and use only non-conductive ladders near them.
      da: Sørg for, at stiger og lange genstande end ikke ved uheld kan komme under 1,75 meter fra spændingsførende dele, og brug kun ikke-ledende stiger nær dem.
    - id: STW.157
      roles: [anyone]
      en: Keep hoses and pressure washers 10 m from live parts, unless the power is off or the traction power department has approved a special procedure.
      da: Hold vandslanger og højtryksspulere 10 meter fra spændingsførende dele, medmindre strømmen er afbrudt, eller kørestrømsafdelingen har godkendt en særlig procedure.
    - id: STW.159
      roles: [work_supervisor, power_controller]
      en: Secure large machines to stay 5 m horizontally from live parts, allowing for loads swinging 20° and passing trains, unless the traction power department allows otherwise.
      da: Hold større maskiner sikret 5 meter vandret fra spændingsførende dele, medregnet 20° lastsving og passerende el-tog, medmindre kørestrømsafdelingen tillader andet.
    - id: STW.162
      roles: [work_supervisor]
      en: You may work small machines under live parts, unearthed and with no other precautions, if they cannot reach more than 3 m above the rail.
      da: Du må bruge mindre maskiner under spændingsførende dele uden jording og andre tiltag, hvis de højst kan nå 3 meter over skinnen.

- topic: {en: Planned power isolation, da: Planlagt kørestrømsafbrydelse}
  clauses:
    - id: STW.163
      roles: [team_leader]
      en: Work under a power isolation
      da: Arbejde under en kørestrømsafbrydelse
    - id: STW.165
      roles: [contractor, power_controller, signaller]
      en: Order an isolation from power control, whose notice gives id, contact, times, place, work and area; it covers one site and period at a time. The signaller must acknowledge it.
      da: Bestil afbrydelsen hos overvågningscentret, der bekendtgør id, kontakt, tid, sted, arbejde og område; den gælder ét sted og én periode ad gangen. Trafiklederen kvitterer.
    - id: STW.168
      roles: [team_leader]
      en: "In bad weather, above all thunder, judge whether work can start and whether earthing can be done safely. Nothing is run: there is no thunder here."
      da: "Vurdér i dårligt vejr, især torden, om arbejdet kan begynde, og om der kan jordes uden fare. Intet simuleres: der er intet tordenvejr her."
      reference: true
    - id: STW.169
      roles: [power_controller, team_leader]
      en: As team leader, ask the power controller for the isolation.
      da: Bed som holdleder koblingslederen om at afbryde kørestrømmen.
    - id: STW.170
      roles: [power_controller, team_leader]
      en: As power controller, switch off once the procedure for the isolation is complete, then tell the team leader that earthing may begin.
      da: Udkobl som koblingsleder strømmen, når etableringsproceduren er gennemført, og meld så til holdlederen, at jordingen kan begynde.
    - id: STW.171
      roles: [work_supervisor, team_leader]
      en: "As team leader, earth both sides and set the work-limit boards, then give the work supervisor a written permit: the exact area, and that it is dead and earthed."
      da: Jord som holdleder på begge sider, sæt arbejdsgrænsemærker, og giv så arbejdslederen skriftlig tilladelse med det præcise område, og at det er spændingsløst og jordet.

- topic: {en: Electric train in an earthed area, da: Elektrisk trækraftenhed i arbejdsjordet område}
  clauses:
    - id: STW.238
      roles: [team_leader]
      en: An electric train in an earthed area
      da: Elektrisk tog i et arbejdsjordet område
    - id: STW.239
      roles: [power_controller, team_leader]
      en: If told that an electric unit has entered the earthed area, inspect all the earthing; once it is sound, tell the work supervisor and power controller that work may resume.
      da: Efterse alt jordingsudstyr, hvis en elektrisk enhed meldes kørt ind i det jordede område; er det i orden, så meld til arbejdsleder og koblingsleder, at arbejdet kan fortsætte.

- topic: {en: Ending a power isolation, da: Ophævelse af kørestrømsafbrydelse}
  clauses:
    - id: STW.173
      roles: [team_leader]
      en: "In a storm, above all thunder, judge whether to pause or end the work, and whether to take the earthing down. Nothing is run: there is no thunder here."
      da: "Vurdér i uvejr, især torden, om arbejdet skal holde pause eller slutte, og om jordingen skal tages ned. Intet simuleres: der er intet tordenvejr her."
      reference: true
    - id: STW.174
      roles: [work_supervisor, team_leader]
      en: As work supervisor, return the written permit to the team leader after the work; that confirms that people and equipment are clear of the overhead line.
      da: Giv som jernbanearbejdsleder den skriftlige tilladelse tilbage til holdlederen efter arbejdet; dermed bekræfter du, at folk og udstyr er uden for respektafstanden.
    - id: STW.175
      roles: [power_controller, team_leader]
      en: As team leader, tell the power controller when the earthing is off and the power may be restored.
      da: Meld som holdleder til koblingslederen, når jordingen er taget ned, og strømmen kan sættes på igen.

- topic: {en: Handing over new or changed infrastructure, da: Aflevering af ny eller ændret infrastruktur}
  clauses:
    - id: STW.207
      roles: [contractor, infrastructure_manager]
      en: "Tell the technical manager the state of new or changed infrastructure when it returns to service. Nothing is run: it is paperwork outside operations."
      da: "Oplys den teknisk driftsansvarlige om tilstanden, når ny eller ændret infrastruktur afleveres. Intet simuleres: det er papirarbejde uden for driften."
      reference: true
    - id: STW.209
      roles: [work_supervisor, maintenance_coordinator, infrastructure_manager]
      en: "After major works, have the technical manager's appointee hand back each element, and tell the maintenance coordinator of the handback and any restrictions. Nothing is run: every handback here is a minor one (STW.211)."
      da: "Lad efter større arbejder den person, den teknisk driftsansvarlige udpeger, aflevere hvert element og melde afleveringen og eventuelle begrænsninger til D&V-koordinatoren. Intet simuleres: enhver aflevering er her en mindre (STW.211)."
      reference: true
    - id: STW.211
      roles: [work_supervisor, trade_supervisor, maintenance_coordinator, infrastructure_manager]
      en: After minor works with no appointee, hand each part back to the technical manager yourself, and report it and any restrictions to the maintenance coordinator.
      da: Aflever selv hver del til den teknisk driftsansvarlige efter mindre arbejder uden udpeget person, og meld det og eventuelle begrænsninger til D&V-koordinatoren.
    - id: STW.213
      roles: [maintenance_coordinator]
      en: See that the signaller's log has the time of the handback, the name of the person responsible, and any restrictions on use.
      da: Sørg for, at trafiklederloggen viser tidspunktet for afleveringen, den ansvarliges navn og eventuelle begrænsninger i brugen.
    - id: STW.215
      roles: [infrastructure_manager]
      en: "See that all who will use or maintain new or changed infrastructure are trained in it. Nothing is run: it concerns competence."
      da: "Sørg for, at alle, der skal bruge eller vedligeholde nyt eller ændret anlæg, er uddannet i det. Intet simuleres: det er et kompetencekrav."
      reference: true
