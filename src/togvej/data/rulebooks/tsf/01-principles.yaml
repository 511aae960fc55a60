- topic: {en: Introduction, da: Indledning}
  clauses:
    - id: "1.1"
      roles: [anyone]
      reference: true
      en: The book is supplemented by instructions that are not public (SIT, TIL, SSB, LKI and the manuals), so nothing is run from them.
      da: Bogen suppleres af instrukser, der ikke er offentlige (SIT, TIL, SSB, LKI og vejledningerne), så intet herfra simuleres.
    - id: "1.2"
      roles: [anyone]
      en: "The railway has three kinds of alignment: its own, under signals and ATP, and the segregated and the shared, on sight."
      da: "Banen har tre tracétyper: Eget med signaler og ATP, samt Særligt og Delt med kørsel på sigt."
    - {id: "1.3", vacant: true}
    - id: "1.4"
      roles: [anyone]
      en: Do safety work only with the training and the experience for it.
      da: Udfør kun sikkerhedsarbejde, som du er uddannet til og har erfaring med.
    - id: "1.5"
      roles: [driver]
      title: {en: "Coupling and splitting", da: "Kobling og deling"}
      en: Passengers ride in a Variobahn, or in one or two Tangos, with ATP. Any other vehicle is a work vehicle, and needs a possession.
      da: Passagerer kører i en Variobahn eller i en eller to Tangoer med ATP. Alt andet er arbejdskøretøjer, som kræver sporspærring.
    - {id: "1.6", vacant: true}
    - id: "1.7"
      roles: [driver]
      en: Never run above 100 km/h.
      da: Kør aldrig over 100 km/t.
    - id: "1.8"
      roles: [anyone]
      reference: true
      en: Nobody rides on the outside of a moving vehicle; no act allows it, so there is nothing to judge.
      da: Ingen må stå uden på et kørende køretøj; ingen handling tillader det, så der er intet at bedømme.

- topic: {en: Principles of operation, da: Driftsprincipper}
  clauses:
    - id: "2"
      roles: [driver]
      en: Move only with leave that shows how far it holds, so stop at a main signal at Stop.
      da: Kør kun med en tilladelse, der viser, hvor langt den rækker; stands derfor ved et hovedsignal på Stop.
    - {id: "2.1", heading: true}
    - id: "2.1.1"
      roles: [anyone]
      en: Track under signals is divided into stations and the open line between them.
      da: Eget Tracé består af stationer og den fri bane imellem dem.
    - id: "2.1.2"
      roles: [anyone]
      en: A line is single or double, and on a double one trains keep right.
      da: En strækning er enkelt- eller dobbeltsporet, og på dobbeltspor holdes der til højre.
    - id: "2.1.3"
      roles: [anyone]
      en: A station begins at the main signal that covers it.
      da: En station begynder ved det hovedsignal, der dækker den.
    - id: "2.1.4"
      roles: [signaller]
      en: The control centre works every station, and the signaller leads all running and shunting.
      da: OCC betjener alle stationer, og trafikoperatøren leder al kørsel og rangering.
    - id: "2.1.5"
      roles: [anyone]
      en: A station has an interlocking. A stop has none, or in the street at most cover signals for its points.
      da: En station har sikringsanlæg. Et stoppested har intet, eller i gaden højst dækningssignaler for sporskifterne.
    - id: "2.1.6"
      roles: [anyone]
      reference: true
      en: Line speeds stand in TIL, which we lack; a layout gives its own, and nothing else is run.
      da: Strækningshastigheder står i TIL, som vi ikke har; sporplanen angiver sine egne, og intet andet simuleres.
    - id: "2.1.7"
      roles: [anyone]
      reference: true
      en: It names running tracks and sidings, and asks nothing of anyone.
      da: Afsnittet navngiver togvejsspor og sidespor og kræver intet af nogen.
    - id: "2.1.8"
      roles: [anyone]
      reference: true
      en: The technical manager may declare a track out of use. That is done before a run, so nothing is judged.
      da: Den tekniske driftsansvarlige kan tage et spor ud af brug. Det sker før kørslen, så intet bedømmes.
    - id: "2.1.9"
      roles: [driver, signaller]
      title: {en: "Parking", da: "Parkering"}
      en: Leave a vehicle only secured and clear of points. On a running track it needs the signaller's leave, and stands between two exit signals.
      da: Efterlad kun et køretøj sikret og profilfrit. I togvejsspor kræver det trafikoperatørens tilladelse og en plads mellem to udkørselssignaler.
    - {id: "2.1.10", vacant: true}
    - id: "2.1.11"
      roles: [signaller]
      en: No signal clears until its points and their flank protection are locked, and no conflicting route is set.
      da: Intet signal går på kør, før sporskifter og flankedækning er aflåst, og ingen fjendtlig togvej er sat.
    - id: "2.1.12"
      roles: [signaller]
      en: Line block admits one train at a time. A double line has it for the right-hand track alone.
      da: Linjeblokken lukker ét køretøj ind ad gangen. På dobbeltspor findes den kun for højre spor.
    - id: "2.1.13"
      roles: [signaller]
      en: A signal clears only over sections that the axle counters show clear.
      da: Et signal går kun på kør over afsnit, som akseltællerne melder frie.
    - id: "2.1.14"
      roles: [signaller, local_signaller]
      title: {en: "Manual and local working", da: "Manuel drift og lokaldrift"}
      en: Routes are set automatically, by hand from the centre, or locally. Local working begins only after a briefing and the centre's leave.
      da: Togveje sættes automatisk, manuelt fra OCC eller lokalt. Lokaldrift begynder først efter overlevering og tilladelse fra OCC.
    - id: "2.1.15"
      roles: [driver]
      en: A vehicle whose ATP fails at start-up stays out of service.
      da: Et køretøj, hvis ATP svigter ved opstart, bliver ude af drift.
    - id: "2.1.16"
      roles: [driver]
      title: {en: "A failed dead man's device", da: "Fejl på dødmand"}
      en: Without the dead man's device, take a second person. Keep to 30 km/h in emergency running, and to 40 without the horn or, in the street, the bell.
      da: Uden dødmand medtages en ekstra person. Hold 30 km/t ved nødkørsel, og 40 uden tyfon eller, i gaden, uden klokke.
    - id: "2.1.17"
      roles: [signaller, driver]
      en: Let a vehicle set back only when nothing follows it and no passenger can be getting on or off.
      da: Tillad kun tilbagerykning, når intet følger efter, og ingen kan være ved at stige på eller af.
    - id: "2.1.18"
      roles: [driver]
      en: On Passage Stop, expect obstacles and open crossings. Coming off the left track into a station, keep to 30 km/h.
      da: Regn med hindringer og usikrede overkørsler ved Passage Stop. Hold 30 km/t fra venstre spor ind på en station.
    - id: "2.1.19"
      roles: [driver, signaller]
      title: {en: "Keeping a sharp lookout", da: "Skærpet udkig"}
      en: When told to keep a sharp lookout, stay within 60 km/h, or any lower speed that was given.
      da: Hold højst 60 km/t, eller en oplyst lavere fart, når der er beordret skærpet udkig.
    - {id: "2.1.20", vacant: true}
    - id: "2.1.21"
      roles: [anyone]
      en: Every run has a train number of its own for the day.
      da: Hver kørsel har sit eget tognummer for døgnet.
    - id: "2.1.22"
      roles: [anyone]
      en: All talk with the control centre is recorded.
      da: Al samtale med OCC bliver optaget.
    - id: "3"
      roles: [anyone]
      reference: true
      en: Signals and signs are described in volume 2, which we lack; nothing is drawn from it.
      da: Signaler og mærker beskrives i bind 2, som vi ikke har; intet er tegnet efter det.
