- topic: {en: Running under signals, da: Kørsel på Eget Tracé}
  clauses:
    - id: "16"
      roles: [driver, signaller]
      en: Pass a platform at no more than 45 km/h. Use the left track only when the right one cannot be.
      da: Hold højst 45 km/t langs en perron. Brug kun venstre spor, når højre ikke kan bruges.
    - {id: "17", heading: true}
    - id: "17.1"
      roles: [signaller]
      en: Trains enter and leave a station on routes.
      da: Køretøjer kører ind på og ud af en station ad togveje.
    - id: "17.1.1"
      roles: [signaller]
      en: An entry route runs to the next main signal, with an overlap.
      da: En indkørselstogvej går til næste hovedsignal, med sikkerhedsafstand.
    - id: "17.1.2"
      roles: [signaller]
      en: An exit route runs to the next main signal, with an overlap, or to where running on sight begins.
      da: En udkørselstogvej går til næste hovedsignal, med sikkerhedsafstand, eller til hvor kørsel på sigt begynder.
    - {id: "17.2", heading: true}
    - id: "17.2.1"
      roles: [signaller]
      en: A train is let in by a proceed aspect in the entry signal.
      da: Et køretøj lukkes ind med kør i indkørselssignalet.
    - id: "17.2.2"
      roles: [signaller]
      en: The signaller chooses the track.
      da: Trafikoperatøren vælger sporet.
    - id: "17.2.3"
      roles: [signaller]
      en: A train is let out by a proceed aspect in the exit signal.
      da: Et køretøj sendes ud med kør i udkørselssignalet.
    - id: "17.3"
      roles: [signaller]
      en: Release a route only when its train stands and none is stored behind it. Warn drivers before lifting ES with routes stored.
      da: Nødopløs kun, når køretøjet holder, og intet er magasineret. Varsl førerne, før ES tages tilbage med magasinerede togveje.
    - id: "17.4"
      roles: [signaller, driver]
      title: {en: "A signal is put back", da: "Et signal sættes på Stop"}
      en: A signal is put back to Stop by agreement with the driver who can see it.
      da: Et signal sættes på Stop i forståelse med den fører, der kan se det.
    - id: "17.4.1"
      roles: [signaller]
      en: Tell a driver before putting back a signal that the driver may have seen clear, unless there is danger.
      da: Varsl føreren, før et signal, der kan være set på kør, sættes på Stop, medmindre der er fare.
    - id: "17.4.2"
      roles: [driver]
      en: Once told that a signal went back, do not obey it again without the signaller's word.
      da: Har du fået at vide, at et signal er sat på Stop, så følg det ikke igen uden trafikoperatørens ord.

- topic: {en: Passage Stop, da: Passage Stop}
  clauses:
    - {id: "18", heading: true}
    - id: "18.1"
      roles: [signaller]
      title: {en: "Passing a signal at Stop", da: "Passage Stop"}
      en: Use Passage Stop where a signal cannot or may not be cleared, and nowhere else.
      da: Brug Passage Stop, hvor et signal ikke kan eller må stilles, og ellers ikke.
    - id: "18.1.1"
      roles: [anyone]
      reference: true
      en: The number is not in the scan; the duties around it are under 18.1 and 18.1.2, and nothing is left over.
      da: Nummeret mangler i scanningen; pligterne står under 18.1 og 18.1.2, og intet er tilovers.
    - id: "18.1.2"
      roles: [driver, signaller]
      en: Report standing at a signal that should have cleared. The answer says from where, and to where, it may be passed.
      da: Meld, at du holder for et signal, der burde vise kør. Svaret siger, hvorfra og hvortil det må passeres.
    - id: "18.1.3"
      roles: [signaller]
      en: First switch off automatic working and stored routes, and make sure that the way is free and the station is linked.
      da: Slå først automatik og magasin fra, og forvis dig om, at vejen er fri, og stationen har forbindelse.
    - id: "18.1.4"
      roles: [signaller]
      en: Have the points on the way detected right and locked, and keep them so.
      da: Få sporskifterne på vejen i kontrol og aflåst rigtigt, og hold dem sådan.
    - id: "18.1.5"
      roles: [signaller, driver]
      en: Send the train only up to points that cannot be proved. Each driver looks at them afresh.
      da: Send kun køretøjet frem til et sporskifte uden kontrol. Hver fører ser det efter på ny.
    - {id: "18.1.6", vacant: true}
    - id: "18.2"
      roles: [driver, signaller]
      en: Passage Stop holds to the next main signal at most, on sight and within 40 km/h.
      da: Passage Stop rækker højst til næste hovedsignal, på sigt og inden for 40 km/t.
    - {id: "18.3", vacant: true}
    - id: "18.4"
      roles: [signaller]
      title: {en: "Resetting a section", da: "Nulstilling af afsnit"}
      en: Reset a section only when it is known to be empty. A train then clears it on Passage Stop, or a technician is sent.
      da: Nulstil kun et afsnit, der vides tomt. Et køretøj frigør det så på Passage Stop, ellers sendes en tekniker.
    - id: "18.4.1"
      roles: [signaller, technician]
      en: A technician resets a section only with leave, when it is empty, closed and under ES.
      da: En tekniker nulstiller kun med tilladelse, når afsnittet er tomt, spærret og under ES.
    - id: "18.4.2"
      roles: [signaller, possession_manager]
      en: Lift a possession only when its sections show clear.
      da: Hæv først en sporspærring, når dens afsnit viser frit.
