- topic: {en: Safety messages, da: Sikkerhedsmeldinger}
  clauses:
    - {id: "12", heading: true}
    - id: "12.1"
      roles: [anyone]
      en: "Say who you are and that it is a safety message. The receiver repeats it, and only a right repeat gets \"Korrekt\"."
      da: "Sig, hvem du er, og at det er en sikkerhedsmelding. Modtageren gentager, og kun en rigtig gentagelse får \"Korrekt\"."
    - id: "12.2"
      roles: [anyone]
      title: {en: "The radio fails", da: "Radioen svigter"}
      en: Answer a call from safety staff as soon as you safely can.
      da: Besvar opkald fra sikkerhedspersonale, så snart det kan ske sikkert.
    - id: "12.2.1"
      roles: [driver, signaller]
      en: Use the radio, and a telephone only when that fails.
      da: Brug radioen, og kun telefon, når den svigter.
    - id: "12.2.2"
      roles: [driver, signaller]
      en: On a mobile phone, give your number, which the signaller notes. To stop traffic, call each driver in turn.
      da: Oplys dit nummer ved brug af mobil; trafikoperatøren noterer det. Skal trafikken stoppes, kaldes førerne én for én.
    - id: "12.2.3"
      roles: [anyone]
      reference: true
      en: It gives the form of a written receipt. The one that a run needs is 19.5.1, and nothing else is signed for.
      da: Det angiver formen på en skriftlig kvittering. En kørsel bruger kun den i 19.5.1, og intet andet kvitteres.
    - id: "12.2.4"
      roles: [signaller]
      en: Note a possession circular as soon as it comes.
      da: Skriv et sporspærringscirkulære ind, så snart det kommer.
    - id: "12.2.5"
      roles: [anyone]
      reference: true
      en: A message for another signaller's area is passed on. A run has one area, so nothing is.
      da: En melding til et andet område gives videre. En kørsel har ét område, så intet videregives.

- topic: {en: Faults and work in the signalling, da: Fejl og arbejde i sikringsanlæg}
  clauses:
    - {id: "13", heading: true}
    - id: "13.1"
      roles: [signaller]
      title: {en: "Suspending signalling", da: "Aflysning af signalgivning"}
      en: Suspend signalling when the interlocking fails or a technician asks. Log it, and see that technicians know.
      da: Aflys signalgivningen, når centralsikringen svigter, eller en tekniker kræver det. Før det i loggen, og sørg for, at teknikerne ved det.
    - id: "13.2"
      roles: [signaller]
      en: Restore signalling only with the technicians' leave, and log it.
      da: Tillys kun signalgivningen med teknikernes tilladelse, og før det i loggen.
    - {id: "13.3", heading: true}
    - id: "13.3.1"
      roles: [work_supervisor]
      en: Report a crossing out of order before it is cut, and in order when it works again.
      da: Meld en overkørsel i uorden, før den afbrydes, og i orden, når den virker igen.
    - id: "13.3.2"
      roles: [signaller]
      en: Tell the road authority, and each driver, of street signals that do not work.
      da: Fortæl vejmyndigheden og hver fører om gadesignaler, der ikke virker.
    - {id: "13.4", heading: true}
    - id: "13.4.1"
      roles: [anyone]
      reference: true
      en: Work in the fixed ATP is announced and checked. It is run for temporary balises (31.3), and for nothing else.
      da: Arbejde i det faste ATP varsles og kontrolleres. Det simuleres for midlertidige baliser (31.3) og for intet andet.
    - id: "13.4.2"
      roles: [anyone]
      reference: true
      en: The signaller tells drivers of such work. It is run for temporary balises (31.3.2), and for nothing else.
      da: Trafikoperatøren varsler førerne om sådant arbejde. Det simuleres for midlertidige baliser (31.3.2) og for intet andet.

- topic: {en: Shunting, da: Rangering}
  clauses:
    - {id: "14", heading: true}
    - id: "14.1"
      roles: [anyone]
      reference: true
      en: The depot's rules are in an instruction that we lack, so nothing is run from them.
      da: Depotets regler står i en instruks, vi ikke har, så intet herfra simuleres.
    - id: "14.2"
      roles: [driver, shunter]
      title: {en: "The control tone is lost", da: "Kontroltonen forsvinder"}
      en: When shunting by radio, stop as soon as the control tone is lost.
      da: Stands under radiorangering, så snart kontroltonen forsvinder.
    - id: "14.3"
      roles: [driver, shunter]
      en: Without radio, lead by hand signals. If helpers relay them, keep to 5 km/h.
      da: Uden radio ledes der med håndsignaler. Gives de videre af hjælpere, holdes 5 km/t.
    - id: "14.4"
      roles: [driver, shunter]
      en: Shunt at no more than 40 km/h, ready to stop short of anything.
      da: Ranger med højst 40 km/t, klar til at standse for alt.
    - id: "14.5"
      roles: [shunter, signaller]
      title: {en: "Preparing to shunt", da: "Før rangering"}
      en: Brief the driver. On signalled track, begin only when the signaller has set the points and given leave.
      da: Instruer føreren. I sikret spor begyndes først, når trafikoperatøren har lagt sporskifterne og givet lov.
    - id: "14.6"
      roles: [shunter]
      en: Agree the movement with the other shunters in the area.
      da: Afstem bevægelsen med områdets øvrige rangerledere.
    - id: "14.7"
      roles: [shunter]
      title: {en: "A shunting movement", da: "En rangerbevægelse"}
      en: Before moving, see that the points lie right, the way is clear and the stock can brake.
      da: Se før kørslen, at sporskifterne ligger rigtigt, vejen er fri, og materiellet kan bremse.
    - id: "14.8"
      roles: [signaller]
      en: Allow shunting toward the open line only when nothing is coming and the next station's signals are hindered.
      da: Tillad kun rangering ud mod fri bane, når intet er på vej, og nabostationens signaler er hindret.
    - id: "14.9"
      roles: [shunter]
      en: Watch the way throughout, lead the driver, and end the movement.
      da: Overvåg vejen hele tiden, led føreren, og afslut bevægelsen.
    - {id: "14.10", heading: true}
    - id: "14.10.1"
      roles: [driver, shunter]
      en: Start a crossing by hand before shunting over it.
      da: Tænd overkørslen manuelt, før der rangeres over den.
    - id: "14.10.2"
      roles: [driver, shunter]
      en: Try to start even a failed crossing before shunting over it.
      da: Prøv også at tænde en fejlramt overkørsel, før der rangeres over den.
    - id: "14.11"
      roles: [shunter]
      en: Leave stock secured, and clear of the running track.
      da: Efterlad materiel sikret og fri af togvejssporet.
