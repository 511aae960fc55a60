- procedure: PS.10
  en: Safe and ready
  da: Sikker og klar
  clauses:
    - id: PS.13
      roles: [operator]
      reference: true
      en: The operator must issue its own procedures for making a train safe and ready; they are not public, so nothing is run.
      da: Jernbanevirksomheden skal udgive egne procedurer for at gøre tog sikre og klar; de er ikke offentlige, så intet simuleres.
    - id: PS.15
      roles: [driver]
      en: Make the train safe and ready, and do not set off until it has passed the operator's checks.
      da: Gør toget sikkert og klar, og kør ikke, før det har bestået jernbanevirksomhedens kontroller.
    - id: PS.16
      roles: [driver]
      en: To move a train that is not safe and ready, use the procedure for moving defective stock.
      da: Brug proceduren for defekt materiel til at flytte et tog, der ikke er sikkert og klar.

- procedure: PS.20
  en: Starting a run
  da: Starte en kørsel
  clauses:
    - id: PS.24
      roles: [driver]
      en: Call the signaller for instructions if you have no authority at departure time, or no timetable.
      da: Kald trafiklederen for at få instrukser, hvis du mangler kørtilladelse til afgangstid eller ikke har en køreplan.
    - id: PS.25
      roles: [signaller]
      en: Locate the train first. If that does not match its timetable, amend it or renumber the train; with still no authority, go on to passing an end point.
      da: Fastslå først, hvor toget er. Afviger det fra køreplanen, så ret den eller giv nyt tognummer; mangler kørtilladelsen stadig, så gå til passage af endepunkt.

- procedure: PS.2531
  en: Entering a shunting area
  da: Kørsel ind i et rangerområde
  clauses:
    - id: PS.2535
      roles: [driver]
      en: When the DMI announces a shunting area, note the permitted speed it shows, then accept the change to RM.
      da: Når DMI'et varsler et rangerområde, så aflæs den tilladte hastighed, og bekræft først derefter skiftet til RM.
    - id: PS.2536
      roles: [driver]
      en: In RM, drive on sight, no faster than the DMI last allowed, to the board where the shunting area begins; hand the train over to the shunter there.
      da: Kør i RM på sigt, højst med DMI'ets seneste hastighed, til mærket "Rangerområde begynder", og overdrag dér toget til rangerlederen.
    - id: PS.2537
      roles: [shunter]
      en: Having taken over the train, prepare the moves needed, then take it into the area as a shunting move.
      da: Forbered de nødvendige bevægelser, når du har overtaget toget, og før det så ind i området som en rangerbevægelse.

- procedure: PS.66
  en: Planned coupling
  da: Planlagt sammenkobling
  clauses:
    - id: PS.70
      roles: [driver]
      en: Below 25 km/h, with planned coupling shown on the DMI, you may accept CM and draw up to couple without asking the signaller.
      da: Under 25 km/t og med planlagt sammenkobling vist på DMI'et må du bekræfte CM og køre frem og koble uden at spørge trafiklederen.
    - id: PS.71
      roles: [signaller]
      en: If the system sets no route for the approaching train, you may send it CM by hand so that it can draw up.
      da: Får det ankommende tog ingen rute af systemet, kan du selv sende det CM, så det kan køre frem.
    - id: PS.72
      roles: [operator]
      reference: true
      en: The operator must have its own coupling procedure for each type of stock; that is not public, so nothing is run.
      da: Jernbanevirksomheden skal have sin egen koblingsprocedure for hver materieltype; den er ikke offentlig, så intet simuleres.
    - id: PS.73
      roles: [driver]
      en: Draw up to the standing train and couple in the way the operator prescribes.
      da: Kør frem til det holdende tog, og kobl sammen, som jernbanevirksomheden foreskriver.
    - id: PS.74
      roles: [driver]
      en: Once coupled, make the train safe and ready again.
      da: Gør toget sikkert og klar igen, når der er koblet sammen.

- procedure: PS.84
  en: Planned splitting
  da: Planlagt deling
  clauses:
    - id: PS.87
      roles: [operator]
      reference: true
      en: The operator must provide its own splitting procedure; that is not public, so nothing is run.
      da: Jernbanevirksomheden skal have sin egen procedure for deling; den er ikke offentlig, så intet simuleres.
    - id: PS.88
      roles: [driver]
      en: Split the train where the timetable says, changing to CM before you begin the operator's splitting procedure.
      da: Del toget, hvor køreplanen siger det, og skift til CM, før du går i gang med jernbanevirksomhedens delingsprocedure.
    - id: PS.896
      roles: [driver]
      en: Once split, make the train safe and ready again.
      da: Gør toget sikkert og klar igen, når det er delt.

- procedure: PS.110
  en: Unplanned move onto an occupied track without coupling
  da: Ikke-planlagt kørsel til besat spor uden at koble sammen
  clauses:
    - id: PS.2200
      roles: [driver]
      en: When the DMI offers parking, you may accept CM and draw up to park by the standing train without asking the signaller.
      da: Tilbyder DMI'et parkering, må du bekræfte CM og køre frem og parkere ved det holdende tog uden at spørge trafiklederen.
    - id: PS.113
      roles: [signaller]
      en: If the system cannot set the route, set it by hand to the marker protecting the standing train, then use the procedure for passing an end point.
      da: Kan systemet ikke stille ruten, så stil den manuelt til mærket, der dækker det holdende tog, og brug derefter proceduren for passage af endepunkt.

- procedure: PS.2408
  en: Running a test train
  da: Kørsel med prøvetog
  clauses:
    - id: PS.2412
      roles: [operator]
      reference: true
      en: The operator's own rules for preparation and for altered brakes or on-board units also govern tests; they are not public, so nothing is run.
      da: Jernbanevirksomhedens egne regler for klargøring og for indgreb i bremser eller mobilt anlæg gælder også prøvekørsel; de er ikke offentlige, så intet simuleres.
    - id: PS.2414
      roles: [test_manager]
      en: Tell the signaller when you want to start the test runs, and confirm the restrictions that apply.
      da: Meld til trafiklederen, når du vil begynde prøvekørslerne, og bekræft de gældende restriktioner.
    - id: PS.2415
      roles: [signaller]
      en: Agree the test area with the test manager, and make sure no other train or ICI vehicle is permitted to enter it.
      da: Aftal prøveområdet med testsikkerhedslederen, og sørg for, at intet andet tog eller ICI-køretøj må køre derind.
    - id: PS.2416
      roles: [signaller]
      en: You may let the test manager begin once the area is protected.
      da: Du må lade testsikkerhedslederen begynde, når beskyttelsen af området er på plads.
    - id: PS.2417
      roles: [test_manager]
      en: Make sure all stock used in the test is at a stand before you report the test finished.
      da: Forvis dig om, at alt materiel fra prøven står stille, før du melder prøvekørslen afsluttet.
    - id: PS.2418
      roles: [signaller]
      en: Once the test is reported over, you may resume normal service; after an infrastructure test, agree with the commissioning manager what may run.
      da: Når prøven er meldt slut, må du genoptage normal drift; efter test af infrastruktur skal du aftale kørslens omfang med den ibrugtagningsansvarlige.
