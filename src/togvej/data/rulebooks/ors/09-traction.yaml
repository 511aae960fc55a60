- procedure: PS.251
  en: Requesting a power isolation
  da: Anmod om kørestrømsafbrydelse
  clauses:
    - id: PS.255
      roles: [power_controller]
      en: Ask the signaller's permission to switch off, giving the number of the isolation notice, the power sections concerned, or both.
      da: Bed trafiklederen om lov til at udkoble, og oplys nummeret på meddelelsen om afbrydelsen, de berørte kørestrømssegmenter eller begge dele.
    - id: PS.256
      roles: [signaller]
      en: Weigh the isolation's effect on the service; if you can accept it, start the procedure for setting it up.
      da: Vurder afbrydelsens følger for driften; kan du acceptere den, så start proceduren for at etablere den.
    - id: PS.260
      roles: [signaller]
      en: Tell the power controller if you refuse the request.
      da: Giv koblingslederen besked, hvis du afviser anmodningen.

- procedure: PS.263
  en: Setting up a power isolation
  da: Etabler kørestrømsafbrydelse
  clauses:
    - id: PS.2310
      roles: [signaller]
      en: See that the power controller's details of an unplanned isolation are entered in the signalling system.
      da: Sørg for, at koblingslederens oplysninger om en ikke-planlagt afbrydelse lægges ind i signalsystemet.
    - id: PS.269
      roles: [signaller]
      en: Ask the operator to have every affected train in the area shut down, with all pantographs lowered.
      da: Bed jernbanevirksomheden få alle berørte tog i området rigget ned med alle strømaftagere sænket.
    - id: PS.270
      roles: [operator]
      en: Have the pantographs lowered when asked, by your own procedures, and report back when all are down.
      da: Få strømaftagerne sænket efter egne procedurer, når du bliver bedt om det, og meld tilbage, når alle er nede.
    - id: PS.2439
      roles: [signaller]
      en: You may permit switching off once all trains in or heading into the area stand, the operator confirms all pantographs down, and electric trains are barred.
      da: Du må tillade udkobling, når alle tog i eller mod området holder, jernbanevirksomheden har meldt alle strømaftagere nede, og der er spærret mod el-tog.
    - id: PS.274
      roles: [power_controller]
      en: With the signaller's permission, you may switch off the power sections specified or agreed.
      da: Med trafiklederens tilladelse må du udkoble de angivne eller aftalte kørestrømssegmenter.

- procedure: PS.284
  en: Ending a power isolation
  da: Ophæv kørestrømsafbrydelse
  clauses:
    - id: PS.288
      roles: [power_controller]
      en: You may restore power when the work is over and the infrastructure is safe for service; tell the signaller when you have.
      da: Du må koble strømmen ind igen, når arbejdet er slut og anlægget sikkert til drift; giv derefter trafiklederen besked.
    - id: PS.290
      roles: [signaller]
      en: Once power is reported back on, remove the isolation's technical protection, then tell the operator it is over and pantographs may be raised.
      da: Når strømmen er meldt indkoblet, så fjern afbrydelsens tekniske beskyttelse, og meld så til jernbanevirksomheden, at den er ophævet, og strømaftagerne må hæves.
    - id: PS.292
      roles: [signaller]
      en: You may resume normal service once the isolation has ended.
      da: Du må genoptage normal drift, når afbrydelsen er ophævet.

- procedure: PS.295
  en: Emergency power isolation
  da: Nødkørestrømsafbrydelse
  clauses:
    - id: PS.298
      roles: [power_controller]
      en: When a fault is detected in the power supply, make sure the affected sections have tripped automatically, and tell the signaller.
      da: Detekteres en fejl i kørestrømmen, så kontroller, at de berørte segmenter er koblet ud automatisk, og underret trafiklederen.
    - id: PS.299
      roles: [power_controller]
      en: When someone reports a fault, judge whether power must go off; if so, switch off and tell the signaller which sections are off.
      da: Melder nogen en fejl, så vurder, om der skal nødudkobles; udkobl i så fald, og fortæl trafiklederen, hvilke segmenter der er afbrudt.
    - id: PS.301
      roles: [signaller]
      en: Stop all movements in the area by the danger-area procedure, have drivers there lower all pantographs, and enter the isolation in the signaller's log.
      da: Stands al kørsel i området efter proceduren for fareområder, få førerne dér til at sænke alle strømaftagere, og før afbrydelsen i trafiklederloggen.

- procedure: PS.304
  en: Emergency power isolation at the request of the emergency services
  da: Nødkørestrømsafbrydelse anmodet af beredskaberne
  clauses:
    - id: PS.308
      roles: [signaller]
      en: Clear or stop all traffic and keep more out with a protected area for the emergency services, then ask the power controller for an emergency isolation.
      da: Få al trafik ud eller standset, hold ny ude med et beskyttet område til beredskaberne, og bed så koblingslederen om nødkørestrømsafbrydelse.
    - id: PS.309
      roles: [power_controller]
      en: When the signaller asks for an emergency isolation, switch the area off and confirm that it is done.
      da: Udkobl området, når trafiklederen beder om nødkørestrømsafbrydelse, og bekræft, når det er sket.
    - id: PS.310
      roles: [signaller]
      en: Once the power controller confirms, tell the emergency services through the coordination group that traffic is stopped and power is off.
      da: Når koblingslederen har bekræftet, så meld via koordinationsgruppen til beredskaberne, at trafikken er standset og strømmen afbrudt.

- procedure: PS.314
  en: Ending an emergency power isolation
  da: Ophæv nødkørestrømsafbrydelse
  clauses:
    - id: PS.319
      roles: [power_controller]
      en: Get the coordination group's confirmation before ending an isolation that the emergency services asked for.
      da: Få koordinationsgruppens bekræftelse, før du ophæver en afbrydelse, som beredskaberne har bedt om.
    - id: PS.320
      roles: [power_controller]
      en: When the emergency isolation is no longer needed, end it by the ordinary procedure for ending an isolation.
      da: Er der ikke længere brug for nødafbrydelsen, så ophæv den efter den almindelige procedure for ophævelse.
