- topic: {en: Competences in planning, da: Kompetencer ved planlægning}
  clauses:
    - {id: "7", heading: true}
    - id: "7.1"
      roles: [anyone]
      reference: true
      en: It says who owns and interprets the rules; nothing of that happens in a run.
      da: Det fastlægger, hvem der ejer og tolker reglerne; intet af det sker under en kørsel.
    - id: "7.2"
      roles: [anyone]
      reference: true
      en: The operations manager answers for staffing and notices. That is done before the day, so nothing is judged.
      da: Den trafikale driftsansvarlige står for bemanding og bekendtgørelser. Det sker før dagen, så intet bedømmes.
    - id: "7.3"
      roles: [maintenance_coordinator]
      en: Put equipment back in service only when it is mended, or restricted so that it is safe.
      da: Sæt først anlæg i drift igen, når det er udbedret eller har fået de nødvendige restriktioner.
    - id: "7.4"
      roles: [anyone]
      reference: true
      en: The works coordinator approves safety plans and exceptions. A plan or a job states them, and nothing more is run.
      da: OR-koordinatoren godkender sikkerhedsplaner og undtagelser. Planen eller opgaven angiver dem, og intet mere simuleres.

- topic: {en: Competences at work, da: Kompetencer under arbejdet}
  clauses:
    - {id: "8", heading: true}
    - id: "8.1"
      roles: [investigator]
      en: The investigator on call leads the first inquiry, and says when it is over.
      da: Undersøgelsesvagten leder den første undersøgelse og afgør, hvornår den er slut.
    - id: "8.2"
      roles: [signaller]
      title: {en: "Relief at the control centre", da: "Afløsning i OCC"}
      en: Only a trained signaller works the area, and takes it over after a briefing and the log. Local working is logged too.
      da: Kun en uddannet trafikoperatør betjener området og overtager det efter overlevering og log. Også lokaldrift logges.
    - {id: "8.3", vacant: true}
    - {id: "8.4", vacant: true}
    - id: "8.5"
      roles: [anyone]
      reference: true
      en: It names the person in charge of the traction system, who does nothing in a run.
      da: Det udpeger den øverste ansvarlige for kørestrømmen, som intet foretager sig under en kørsel.
    - id: "8.5.1"
      roles: [power_controller]
      en: The power controller watches and switches the overhead line.
      da: Koblingslederen overvåger og kobler køreledningen.
    - id: "8.5.2"
      roles: [team_leader]
      en: The team leader earths the line at the worksite.
      da: Holdlederen jorder ledningen på arbejdsstedet.
    - id: "8.5.3"
      roles: [work_supervisor]
      en: One person leads the work at the wire.
      da: Én person leder arbejdet ved ledningen.
    - id: "8.6"
      roles: [driver]
      en: Keep to the line speed and the signals. When shunting, move only at the shunter's word.
      da: Overhold strækningshastighed og signaler. Kør under rangering kun på rangerlederens ordre.
    - id: "8.6.1"
      roles: [driver]
      en: Drive only stock that you are trained on.
      da: Kør kun materiel, du er uddannet til.
    - id: "8.6.2"
      roles: [driver]
      title: {en: "What a driver sees", da: "Det, føreren ser"}
      en: Watch the line and the wire, and report what is wrong.
      da: Hold øje med bane og ledning, og meld det, der er galt.
    - id: "8.6.3"
      roles: [driver]
      en: Drive only lines that you know, unless you have a pilot.
      da: Kør kun strækninger, du kender, medmindre du har lods.
    - id: "8.6.4"
      roles: [driver]
      title: {en: "Relief in the cab", da: "Afløsning i førerrummet"}
      en: On being relieved, hand over all messages that still hold.
      da: Giv ved afløsning alle gældende meddelelser videre.
    - id: "8.6.5"
      roles: [anyone]
      reference: true
      en: It limits who may ride in the cab; passengers in a cab are not modelled, so nothing is judged.
      da: Det begrænser, hvem der må være i førerrummet; gæster dér indgår ikke, så intet bedømmes.
    - {id: "8.6.6", vacant: true}
    - id: "8.6.7"
      roles: [driver]
      en: A pilot must know the line.
      da: En lods skal kende strækningen.
    - id: "8.6.8"
      roles: [anyone]
      reference: true
      en: A test run follows an approved programme of its own, which we lack, so nothing is run.
      da: En testkørsel følger sit eget godkendte program, som vi ikke har, så intet simuleres.
    - id: "8.6.9"
      roles: [driver]
      en: A work vehicle moves only as the works leader has agreed.
      da: Et arbejdskøretøj flyttes kun som aftalt med OR-arbejdslederen.
    - {id: "8.6.10", vacant: true}
    - id: "8.6.11"
      roles: [anyone]
      reference: true
      en: The contractor sees to its machine drivers' training, before the day; nothing is judged.
      da: Entreprenøren sørger på forhånd for maskinførernes uddannelse; intet bedømmes.
    - id: "8.6.12"
      roles: [shunter]
      en: Each shunting movement has one shunter, who leads no other.
      da: Hver rangerbevægelse har én rangerleder, som ikke leder andre.
    - id: "8.7"
      roles: [possession_manager]
      en: One works leader answers for all who work there, speaks with the signaller, and keeps a logbook.
      da: Én OR-arbejdsleder har ansvaret for alle på stedet, taler med trafikoperatøren og fører logbog.
    - id: "8.8"
      roles: [anyone]
      reference: true
      en: An assistant may answer for part of the work. A possession has one job in a run, so nothing is judged.
      da: En OR-hjælper kan stå for et delarbejde. En sporspærring har én opgave i en kørsel, så intet bedømmes.
    - id: "8.9"
      roles: [trade_supervisor]
      en: Report the equipment ready when the work ends, with any limit on its use.
      da: Meld anlægget klar, når arbejdet slutter, med eventuelle begrænsninger.
