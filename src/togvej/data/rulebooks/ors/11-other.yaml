- procedure: PS.943
  en: Handover between signallers
  da: Overlevering mellem trafikledere
  clauses:
    - id: PS.947
      roles: [signaller]
      en: When taking over, read what matters in the signaller's log, sign for having read it, and ask the outgoing signaller for whatever it does not hold.
      da: Læs det relevante i trafiklederloggen, når du overtager, kvitter for det, og spørg den fratrædende trafikleder om det, der ikke står der.
    - id: PS.949
      roles: [signaller]
      en: When handing over, make sure your relief learns everything that matters about the service.
      da: Sørg for, at din afløser får alt af betydning om driften at vide, når du overleverer.
    - id: PS.950
      roles: [signaller]
      en: You may regard the area as handed over once the incoming signaller has signed for it.
      da: Du må regne området for overleveret, når afløseren har kvitteret for ansvaret.

- procedure: PS.123
  en: Possessions and temporary speed restrictions
  da: Sporspærringer og midlertidige hastighedsnedsættelser
  clauses:
    - id: PS.128
      roles: [maintenance_coordinator]
      en: Assess every planned possession and temporary speed restriction, and record what you conclude.
      da: Vurder hver planlagt sporspærring og midlertidig hastighedsnedsættelse, og registrer konklusionen.
    - id: PS.129
      roles: [maintenance_coordinator]
      en: Refuse a requested possession or temporary speed restriction that could be dangerous or hamper train traffic.
      da: Afvis en ønsket sporspærring eller midlertidig hastighedsnedsættelse, der kan være farlig eller genere togtrafikken.
