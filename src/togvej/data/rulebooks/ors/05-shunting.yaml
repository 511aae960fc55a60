- procedure: PS.2148
  en: Preparing a shunting move
  da: Forbered rangerbevægelse
  clauses:
    - id: PS.2151
      roles: [operator]
      reference: true
      en: The operator must have its own procedures for preparing, checking and coupling stock for shunting; they are not public, so nothing is run.
      da: Jernbanevirksomheden skal have egne procedurer for klargøring, kontrol og kobling ved rangering; de er ikke offentlige, så intet simuleres.
    - id: PS.2152
      roles: [driver]
      en: Make sure the traction unit is prepared for shunting before the move.
      da: Sørg for, at trækraftenheden er gjort klar, før der rangeres.
    - id: PS.2153
      roles: [shunter]
      en: Plan the moves to be made in the possession or shunting area.
      da: Planlæg bevægelserne i sporspærringen eller rangerområdet.
    - id: PS.2154
      roles: [shunter]
      en: 'Coordinate every move: in a possession with its manager, in a shunting area with the other shunters there.'
      da: 'Afstem hver bevægelse: i en sporspærring med sporspærringslederen, i et rangerområde med de andre rangerledere dér.'
    - id: PS.2156
      roles: [shunter]
      en: Shunt only stock that meets the operator's safety requirements, and see that it is coupled the operator's way.
      da: Ranger kun med materiel, der opfylder jernbanevirksomhedens sikkerhedskrav, og sørg for, at der kobles efter dens procedurer.
    - id: PS.2157
      roles: [shunter]
      en: Brief the driver on the move and its limits. By radio, name the channel and keep the control tone on and working; without radio, use hand signals.
      da: 'Instruer føreren om bevægelsen og dens grænser. Med radio: oplys kanalen, og hold kontroltonen indkoblet og virksom. Uden radio: brug håndsignaler.'

- procedure: PS.2160
  en: Shunting move
  da: Rangerbevægelse
  clauses:
    - id: PS.2164
      roles: [shunter]
      en: Make sure the points lie right and no dangerous obstacle or other move is in the way, and as far as possible that it stays so throughout.
      da: Sørg for, at sporskifterne ligger rigtigt, og at ingen farlige hindringer eller andre bevægelser er i vejen, så vidt muligt under hele bevægelsen.
    - id: PS.2165
      roles: [shunter]
      en: With the conditions met, tell the driver to start, and direct the move with the set shunting messages or hand signals.
      da: Sæt føreren i gang, når betingelserne er opfyldt, og led bevægelsen med de faste rangermeldinger eller håndsignaler.
    - id: PS.2166
      roles: [shunter, driver]
      en: "As driver you may act as shunter if you drive from the leading cab and have been briefed, including a clear start and end for the move. Nothing is run: it lets one person hold two roles, whose steps stay the same."
      da: "Som S-banefører kan du overtage rangerlederens ansvar, hvis du kører fra forreste førerrum og er instrueret, også om entydigt start- og slutpunkt. Intet simuleres: det lader én person have to roller, hvis trin er de samme."
      reference: true
    - id: PS.2167
      roles: [driver]
      en: Move as instructed, watching points, obstacles and other moves as best you can; on wrong points or any danger, stop at once and tell the shunter.
      da: Kør som instrueret, og hold så vidt muligt øje med sporskifter, hindringer og anden rangering; stands straks ved forkert stilling eller fare, og sig det til rangerlederen.
    - id: PS.2400
      roles: [driver]
      en: When shunting by radio, listen for the control tone throughout; if you lose it, stop and tell the shunter.
      da: Lyt hele tiden efter kontroltonen, når der rangeres over radio; forsvinder den, så stands, og sig det til rangerlederen.

- procedure: PS.2220
  en: Shunting in an interlocked area
  da: Rangerbevægelse i et teknisk sikret område
  clauses:
    - id: PS.2223
      roles: [shunter]
      en: Make sure the ICI vehicle is safe to shunt before you call the signaller.
      da: Forvis dig om, at det er sikkert at rangere med ICI-køretøjet, før du kalder trafiklederen.
    - id: PS.2224
      roles: [shunter]
      en: Ask the signaller for a shunting route, giving its purpose, start and end, the vehicle's fixed id and, if the train radio cannot be used, your mobile number.
      da: Bed trafiklederen om en rangerrute, og oplys formål, start og mål, køretøjets faste id og, hvis togradioen ikke kan bruges, dit mobilnummer.
    - id: PS.2225
      roles: [signaller]
      en: Check that nothing else may run into or towards the route; if you accept, set it or lock every movable element in it, and see that the screen shows this.
      da: Kontroller, at intet andet må køre ind i eller mod ruten; godkender du, så stil den, eller aflås alle dens bevægelige objekter, og se efter, at skærmen viser det.
    - id: PS.2226
      roles: [signaller]
      en: With the route secured you may permit the move, giving id, start, end and the lowest speed restriction under 25 km/h; if you refuse, tell the shunter.
      da: Når ruten er sikret, må du tillade bevægelsen med id, start, mål og laveste hastighedsnedsættelse under 25 km/t; afviser du, så sig det til rangerlederen.
    - id: PS.2227
      roles: [shunter]
      en: Ride where you see the route best, and move at once, as instructed and only in the route's direction, until ICI running begins or an order to stay put comes.
      da: Stå, hvor du bedst ser ruten, og kør straks, som instrueret og kun i rutens retning, indtil der skiftes til ICI-kørsel eller gives ordren Bliv holdende.
    - id: PS.2228
      roles: [shunter]
      en: At the end point, tell the signaller that shunting is over and the vehicle is being parked in the interlocked area.
      da: Meld ved endepunktet til trafiklederen, at rangeringen er slut, og at køretøjet parkeres i teknisk sikret område.
    - id: PS.2229
      roles: [signaller]
      en: For an ICI vehicle parked in the interlocked area, check that its section shows occupied, and enter its id and exact position in the signaller's log.
      da: Parkeres et ICI-køretøj i teknisk sikret område, så kontroller, at afsnittet viser besat, og skriv id og nøjagtig placering i trafiklederloggen.

- procedure: PS.933
  en: Moving from the S-bane to the main line
  da: Kørsel fra S-banen til fjernbanen
  clauses:
    - id: PS.2526
      roles: [shunter]
      en: Ask the signaller for a shunting move over to the main line.
      da: Bed trafiklederen om at få lov at rangere over til fjernbanen.
    - id: PS.2527
      roles: [signaller]
      en: Agree a time for crossing the system boundary with the main line's signaller or stationmaster.
      da: Aftal med fjernbanens trafikleder eller stationsbestyrer, hvornår systemgrænsen skal passeres.
    - id: PS.2528
      roles: [signaller]
      en: Ask the main line's signaller or stationmaster to permit the move up to the system boundary.
      da: Bed fjernbanens trafikleder eller stationsbestyrer om lov til at køre frem til systemgrænsen.
    - id: PS.2529
      roles: [signaller]
      en: With the main line's permission, secure the move to the boundary as shunting in the interlocked area; if a possession ends there, tell its manager it is permitted.
      da: Med fjernbanens tilladelse skal du sikre kørslen til grænsen som rangering i teknisk sikret område; ender en sporspærring dér, så meld tilladelsen til dens leder.

- procedure: PS.912
  en: Moving from the main line to the S-bane
  da: Kørsel fra fjernbanen til S-banen
  clauses:
    - id: PS.2522
      roles: [signaller]
      en: Agree a time for crossing the system boundary with the main line's signaller or stationmaster.
      da: Aftal med fjernbanens trafikleder eller stationsbestyrer, hvornår systemgrænsen skal passeres.
    - id: PS.2523
      roles: [signaller]
      en: Secure the move onward from the boundary (into an adjoining possession, its manager's consent suffices); you may then let the main line send it to the boundary.
      da: Sørg for at sikre bevægelsen fra grænsen (ind i en tilstødende sporspærring er lederens tilladelse nok); så må du lade fjernbanen sende den frem til grænsen.
    - id: PS.2524
      roles: [shunter]
      en: Ask the signaller for permission to cross the system boundary, at the latest on reaching it.
      da: Bed trafiklederen om lov til at passere systemgrænsen, senest når du når frem til den.
    - id: PS.2525
      roles: [signaller]
      en: When the shunter asks to cross, secure the move from the boundary as shunting in the interlocked area.
      da: Når rangerlederen beder om at passere, skal du sikre kørslen fra grænsen som rangering i teknisk sikret område.
