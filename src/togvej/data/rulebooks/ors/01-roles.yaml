- topic: {en: Supplementary provisions, da: Supplerende bestemmelser}
  clauses:
    - id: SI.75
      roles: [anyone]
      en: "Follow the local instructions where they apply: they are standing rules that may add to ORS, tighten it or waive parts of it."
      da: "Følg de lokale instruktioner, hvor de gælder: de er faste regler, som kan supplere, skærpe eller fravige ORS."
    - id: SI.76
      roles: [anyone]
      en: "Follow each SSB in force: a temporary rule that may add to, tighten or waive ORS, throughout its area unless it is local or reaches across a system boundary."
      da: "Følg de gældende SSB: midlertidige regler, som kan supplere, skærpe eller fravige ORS, normalt overalt, men evt. kun lokalt eller hen over en systemgrænse."
    - id: SI.77
      roles: [anyone]
      en: "Take traffic circulars as practical guidance within the rules. Nothing is run: they have no safety content and change no rule."
      da: "Brug trafikcirkulærer som praktisk vejledning inden for reglerne. Intet simuleres: de har intet sikkerhedsindhold og ændrer ingen regel."
      reference: true
    - id: SI.78
      roles: [driver]
      en: "Use the route book as a technical aid to driving each line. Nothing is run: it informs, and sets no duty."
      da: "Brug strækningsoversigten som teknisk hjælp til kørslen. Intet simuleres: den oplyser, men pålægger ingen pligt."
      reference: true
    - id: SI.79
      roles: [operator]
      en: Let your rules for your own staff add to ORS or tighten it, but never waive it.
      da: Lad kun virksomhedens regler for eget personale supplere eller skærpe ORS, aldrig fravige det.

- topic: {en: Holding and sharing roles, da: Roller}
  clauses:
    - id: SI.71
      roles: [anyone]
      en: Hold several roles at once only if you are competent in each, and they neither clash nor weaken safety; share a role only with an agreed division of its duties.
      da: Varetag kun flere roller på én gang, hvis du har kompetence til hver, og de hverken strider mod hinanden eller svækker sikkerheden; del kun en rolle efter aftale.

- topic: {en: Maintenance coordinator, da: D&V-koordinator}
  clauses:
    - id: RO.16
      roles: [maintenance_coordinator]
      en: Watch the state of the infrastructure, manage maintenance and repairs, and call out the right technician; never act as signaller at the same time.
      da: Overvåg infrastrukturen, styr vedligehold og fejlretning, og tilkald den rette tekniker; vær aldrig trafikleder samtidig.

- topic: {en: Shunter, da: Rangerleder}
  clauses:
    - id: RO.22
      roles: [shunter]
      en: See that stock is shunted safely, and take charge of only one shunting movement at a time.
      da: Sørg for, at materiellet rangeres sikkert, og led kun én rangerbevægelse ad gangen.

- topic: {en: Signaller, da: Trafikleder}
  clauses:
    - id: RO.2
      roles: [signaller]
      en: Control and coordinate traffic and access for maintenance in your own area; never act as maintenance coordinator at the same time.
      da: Styr og koordinér trafikken og adgangen til vedligehold i dit eget område; vær aldrig D&V-koordinator samtidig.
