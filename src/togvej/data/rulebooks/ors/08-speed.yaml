- procedure: PS.1571
  en: Activating a temporary speed restriction
  da: Aktivering af en midlertidig hastighedsnedsættelse
  clauses:
    - id: PS.1574
      roles: [technician]
      en: Ask the signaller to activate the restriction, giving its id, place and speed.
      da: Bed trafiklederen aktivere hastighedsnedsættelsen, og oplys id, sted og hastighed.
    - id: PS.1575
      roles: [signaller]
      en: Before activating, check speed and place against the system and that all trains there are at a stand; on a mismatch, refuse and tell the maintenance coordinator.
      da: Kontroller før aktivering hastighed og sted mod systemet, og at alle tog i området holder stille; ved afvigelse skal du afvise og underrette D&V-koordinatoren.
    - id: PS.1577
      roles: [signaller]
      en: Check that your screen shows the restriction correctly before telling the technician it is active.
      da: Kontroller, at skærmen viser nedsættelsen rigtigt, før du melder den aktiv til teknikeren.

- procedure: PS.365
  en: Putting an unplanned speed restriction in place
  da: Implementering af en uventet hastighedsnedsættelse
  clauses:
    - id: PS.368
      roles: [maintenance_coordinator]
      en: Find out the reason for the restriction and its extent, decide the speed, and tell the signaller.
      da: Skaf oplysninger om nedsættelsens årsag og udstrækning, fastsæt hastigheden, og underret trafiklederen.
    - id: PS.369
      roles: [maintenance_coordinator]
      en: Use a relevant technician's speed and place; from anyone else, set 10 km/h with 200 m added each side. Prepare a DMI text with the reason, and brief the signaller.
      da: Brug en relevant teknikers hastighed og sted; melder andre, så sæt 10 km/t og 200 m ekstra til hver side. Skriv årsagen som DMI-tekst, og underret trafiklederen.
    - id: PS.371
      roles: [signaller]
      en: Before approving, check that speed and place are entered as reported and all trains there are at a stand; if entered wrongly, refuse and tell the maintenance coordinator.
      da: Kontroller før godkendelse, at hastighed og sted er oprettet som meldt, og at alle tog dér holder stille; er det oprettet forkert, så afvis, og underret D&V-koordinatoren.
    - id: PS.2462
      roles: [signaller]
      en: If a technician reported the restriction, see it on your screen before telling them it is active.
      da: Har en tekniker meldt nedsættelsen, så se den på skærmen, før du melder den aktiv til teknikeren.
    - id: PS.373
      roles: [maintenance_coordinator]
      en: With the restriction in the system, start the procedure for repairing the infrastructure fault.
      da: Start fejlretningen af infrastrukturen, når nedsættelsen ligger i signalsystemet.

- procedure: PS.2233
  en: Marking a speed restriction with boards
  da: Markering af hastighedsnedsættelse ved brug af mærke for hastighedsnedsættelse
  clauses:
    - id: PS.2236
      roles: [maintenance_coordinator]
      en: Judge whether the markers bounding the section need speed boards, and whether boards already there must be changed or removed.
      da: Vurder, om afsnitsmærkerne omkring sporafsnittet skal have hastighedsmærker, og om mærker, der allerede sidder der, skal ændres eller ned.
    - id: PS.2237
      roles: [maintenance_coordinator]
      en: Draw up a detailed plan for the bounding markers, see that the signaller gets it, and have a technician called to carry it out.
      da: Lav en detaljeret plan for de afgrænsende afsnitsmærker, sørg for, at trafiklederen får den, og få tilkaldt en tekniker til at udføre den.
    - id: PS.2239
      roles: [technician]
      en: Tell the signaller when every speed board has been put up or taken down as planned.
      da: Meld til trafiklederen, når alle hastighedsmærker er sat op eller taget ned efter planen.

- procedure: PS.2273
  en: Removing a speed restriction
  da: Fjernelse af hastighedsnedsættelse
  clauses:
    - id: PS.2276
      roles: [technician]
      en: Ask the maintenance coordinator to remove the restriction, giving its id, place and speed.
      da: Bed D&V-koordinatoren fjerne hastighedsnedsættelsen, og oplys id, sted og hastighed.
    - id: PS.2277
      roles: [maintenance_coordinator]
      en: Before removing the restriction, check that the system shows the place and speed you were given.
      da: Kontroller, at systemet viser det sted og den hastighed, du fik oplyst, før nedsættelsen fjernes.
    - id: PS.2278
      roles: [maintenance_coordinator]
      en: Check whether other speed restrictions still apply.
      da: Undersøg, om andre hastighedsnedsættelser fortsat gælder.
    - id: PS.2279
      roles: [maintenance_coordinator]
      en: If the restriction to be removed is below 70 km/h, start the procedure for removing or changing speed boards.
      da: Er nedsættelsen, der skal fjernes, under 70 km/t, så start proceduren for at fjerne eller ændre hastighedsmærker.
    - id: PS.2281
      roles: [maintenance_coordinator]
      en: If other restrictions still apply, update the signalling system to match.
      da: Gælder andre nedsættelser fortsat, så opdater signalsystemet derefter.
    - id: PS.2282
      roles: [maintenance_coordinator]
      en: If no restriction applies any longer, take it out of the signalling system.
      da: Gælder ingen nedsættelse længere, så slet den i signalsystemet.

- procedure: PS.2285
  en: Removing or changing speed boards
  da: Fjernelse eller ændring af mærke for hastighedsnedsættelse
  clauses:
    - id: PS.2288
      roles: [maintenance_coordinator]
      en: When the signaller says a restriction below 70 km/h can go, work out from the plan which boards to remove or change.
      da: Melder trafiklederen, at en nedsættelse under 70 km/t kan fjernes, så afgør ud fra planen, hvilke mærker der skal ned eller ændres.
    - id: PS.2289
      roles: [maintenance_coordinator]
      en: Have a technician called to remove or change the speed boards.
      da: Få tilkaldt en tekniker, der kan fjerne eller ændre hastighedsmærkerne.
    - id: PS.2291
      roles: [technician]
      en: Tell the signaller when every speed board has been removed or changed as planned.
      da: Meld til trafiklederen, når alle hastighedsmærker er taget ned eller ændret efter planen.

- procedure: PS.848
  en: Telling a driver of an unplanned speed restriction
  da: Underretning af S-banefører om en uventet hastighedsnedsættelse
  clauses:
    - id: PS.851
      roles: [driver]
      en: Tell the signaller when you have come to a stand.
      da: Meld til trafiklederen, når du er standset.
    - id: PS.852
      roles: [signaller]
      en: Once the driver reports being at a stand, withdraw the written order and give a new order to proceed that carries the new restriction.
      da: Når føreren melder sig standset, så træk den skriftlige ordre tilbage, og giv en ny ordre Fortsæt med den nye hastighedsnedsættelse.

- procedure: PS.624
  en: Activating a speed restriction for wind
  da: Aktivering af vindrelateret hastighedsnedsættelse
  clauses:
    - id: PS.2399
      roles: [maintenance_coordinator]
      en: On a high-wind alarm, tell the signaller that the preset restriction for that part of the line needs activating.
      da: Ved vindalarm skal du fortælle trafiklederen, at den foruddefinerede nedsættelse for den del af banen skal aktiveres.
    - id: PS.629
      roles: [signaller]
      en: Have all trains stand or slow down until the restriction is active, confirm that to the maintenance coordinator, and tell the coordination group.
      da: Få alle tog til at holde eller sætte farten ned, til nedsættelsen er aktiv, bekræft det over for D&V-koordinatoren, og underret koordinationsgruppen.
    - id: PS.2403
      roles: [maintenance_coordinator]
      en: You may activate the restriction once the signaller confirms that every train is standing or running below its speed.
      da: Du kan aktivere nedsættelsen, når trafiklederen har bekræftet, at alle tog står stille eller kører langsommere end den.

- procedure: PS.632
  en: Deactivating a speed restriction for wind
  da: Deaktivering af vindrelateret hastighedsnedsættelse
  clauses:
    - id: PS.635
      roles: [maintenance_coordinator]
      en: You may lift the wind restriction once the wind is below the limit; tell the signaller when you have.
      da: Du må ophæve vindnedsættelsen, når vinden er under grænseværdien; giv derefter trafiklederen besked.
    - id: PS.636
      roles: [signaller]
      en: Tell the coordination group when the wind restriction has been lifted.
      da: Giv koordinationsgruppen besked, når vindnedsættelsen er ophævet.
