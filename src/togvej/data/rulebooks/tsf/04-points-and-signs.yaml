- topic: {en: Points, da: Sporskifter}
  clauses:
    - {id: "9", heading: true}
    - id: "9.1"
      roles: [driver]
      en: Points are run over only when they lie fully right.
      da: Sporskifter befares kun, når de ligger helt rigtigt.
    - id: "9.2"
      roles: [driver, signaller]
      title: {en: "Faulty and trailed points", da: "Fejlramte og opskårne sporskifter"}
      en: Points that have failed are looked at, and those that have been trailed are inspected.
      da: Fejlramte sporskifter bliver set efter, og opskårne får eftersyn.
    - id: "9.2.1"
      roles: [signaller]
      en: Electric points are moved by a machine, from the centre.
      da: Elektriske sporskifter omstilles af et drev, fra OCC.
    - id: "9.2.2"
      roles: [anyone]
      reference: true
      en: Hand points and the street's trailable crossovers are worked by an instruction that we lack; nothing is run.
      da: Håndbetjente sporskifter og vendetransversaler betjenes efter en instruks, vi ikke har; intet simuleres.
    - id: "9.2.3"
      roles: [driver, signaller]
      en: Throw electric points by hand only with the signaller's leave, each time.
      da: Omstil kun et elektrisk sporskifte med hånden efter tilladelse, hver gang.
    - id: "9.2.4"
      roles: [driver, signaller]
      en: Never trail points. If it happens, stop and report it at once.
      da: Skær aldrig et sporskifte op. Sker det, så stands, og meld det straks.
    - id: "9.2.5"
      roles: [signaller]
      en: Send nothing over trailed points before a technician has inspected them.
      da: Send intet over et opskåret sporskifte, før en tekniker har set på det.
    - id: "9.2.6"
      roles: [signaller, driver]
      en: Have the driver see that faulty points lie right, and pass them at no more than 15 km/h.
      da: Lad føreren se, at et fejlramt sporskifte ligger rigtigt, og passere det med højst 15 km/t.
    - id: "9.2.7"
      roles: [signaller, technician]
      en: Only technicians bolt points, which are then passed only as they lie.
      da: Kun teknikere bolter et sporskifte, som derefter kun befares, som det ligger.

- topic: {en: "Lights, horn and bell", da: "Lys, tyfon og klokke"}
  clauses:
    - id: "10"
      roles: [anyone]
      reference: true
      en: It describes the head and tail lights and the use of main beam; nothing but their failure (10.1) is run.
      da: Det beskriver for- og baglys og brugen af fjernlys; intet ud over deres svigt (10.1) simuleres.
    - id: "10.1"
      roles: [driver, signaller]
      title: {en: "Failed lights, horn or bell", da: "Fejl på lys, tyfon eller klokke"}
      en: Report failed lights. Keep to 40 km/h without the upper headlight, and give no Passage Stop behind a train without a tail signal until it is in.
      da: Meld fejl på lyset. Hold 40 km/t uden øverste lanterne, og giv ikke Passage Stop bag et køretøj uden slutsignal, før det er fremme.
    - {id: "10.2", heading: true}
    - id: "10.2.1"
      roles: [anyone]
      reference: true
      en: The number is not in the scan, and no text can be tied to it, so nothing is run.
      da: Nummeret mangler i scanningen, og ingen tekst kan knyttes til det, så intet simuleres.
    - id: "10.2.2"
      roles: [driver]
      en: Sound the horn for danger, for people in the way and for a fallen wire.
      da: Brug tyfonen ved fare, ved personer i vejen og ved nedfalden ledning.

- topic: {en: Signs, da: Mærker}
  clauses:
    - {id: "11", heading: true}
    - {id: "11.1", heading: true}
    - id: "11.1.1"
      roles: [possession_manager]
      en: Put up a stop board only once the signaller has agreed.
      da: Sæt først et stopmærke op, når trafikoperatøren har sagt ja.
    - id: "11.1.2"
      roles: [possession_manager]
      en: Stop boards cover a closed track on the open line.
      da: Stopmærker dækker et spærret spor på fri bane.
    - id: "11.1.3"
      roles: [possession_manager]
      en: Put stop boards on both sides of the worksite, within the possession.
      da: Sæt stopmærker på hver side af arbejdsstedet, inden for spærringen.
    - id: "11.1.4"
      roles: [possession_manager]
      en: In the street too, stop boards stand on both sides of the worksite.
      da: Også i gaden står der stopmærker på hver side af arbejdsstedet.
    - {id: "11.2", heading: true}
    - id: "11.2.1"
      roles: [technician]
      en: A temporary restriction is signed where it lies.
      da: En midlertidig nedsættelse afmærkes, hvor den ligger.
    - id: "11.2.2"
      roles: [anyone]
      reference: true
      en: A warning sign stands 380 m ahead. Drivers brake from the IH, so nothing depends on it.
      da: Et varselsmærke står 380 m før. Førerne bremser efter IH, så intet afhænger af det.
    - id: "11.2.3"
      roles: [driver]
      en: Keep to the speed on the sign from where it stands.
      da: Hold mærkets hastighed fra det sted, hvor det står.
    - id: "11.2.4"
      roles: [driver]
      en: Where a higher restriction follows a lower one, speed up only when past the sign.
      da: Følger en højere nedsættelse efter en lavere, øges farten først efter mærket.
    - id: "11.2.5"
      roles: [driver, technician]
      en: A restriction ends at its last sign.
      da: En nedsættelse slutter ved sit sidste mærke.
