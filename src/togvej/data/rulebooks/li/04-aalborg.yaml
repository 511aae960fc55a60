- topic: {en: Shunting in Aalborg 001, da: Rangering i Aalborg 001}
  clauses:
    - id: "Aalborg.1"
      roles: [shunter]
      title: {en: "Making ready to shunt", da: "Klargøring til rangering"}
      en: Stock is ready to shunt in Aalborg 001 when the cab leads, and the first and last vehicles have the automatic brake.
      da: Materiel er klar til rangering i Aalborg 001, når førerrummet er forrest, og første og sidste enhed har automatisk bremse.
    - id: "Aalborg.2"
      roles: [shunter]
      en: See that the stock is ready before you signal a movement there.
      da: Sørg for, at materiellet er klar, før du giver signal til en bevægelse dér.
    - id: "Aalborg.3"
      roles: [shunter, driver]
      en: The top speed between points 107 and the harbour is 10 km/h.
      da: Højeste hastighed mellem sporskifte 107 og havnen er 10 km/t.
    - id: "Aalborg.4"
      roles: [shunter, driver]
      en: Keep to 10 km/h on that line. The check falls on the driver.
      da: Hold højst 10 km/t på den strækning. Kontrollen rammer lokomotivføreren.

- topic: {en: Level crossings in Aalborg 001, da: Overkørsler i Aalborg 001}
  clauses:
    - id: "Aalborg.5"
      roles: [shunter]
      en: The crossing at Borger Alle, km 4.0, has only road signs.
      da: Overkørslen ved Borger Alle, km 4,0, har kun vejtavler.
    - id: "Aalborg.6"
      roles: [shunter]
      en: Stop the road traffic by hand signal before crossing Borger Alle.
      da: Stands vejtrafikken med håndsignal, før Borger Alle passeres.
    - id: "Aalborg.7"
      roles: [shunter]
      en: Crossing 5, at Gammel Vissevej, km 4.4, has automatic barriers.
      da: Overkørsel 5, ved Gammel Vissevej, km 4,4, har automatiske bomme.
    - id: "Aalborg.8"
      roles: [shunter]
      en: Crossing 6, at Kærholt, km 4.8, has automatic barriers.
      da: Overkørsel 6, ved Kærholt, km 4,8, har automatiske bomme.
    - id: "Aalborg.9"
      roles: [shunter]
      en: The crossing at Lundegårde, km 6.6, has only road signs.
      da: Overkørslen ved Lundegårde, km 6,6, har kun vejtavler.
    - id: "Aalborg.10"
      roles: [shunter]
      en: Stop the road traffic by hand signal before crossing at Lundegårde.
      da: Stands vejtrafikken med håndsignal, før Lundegårde passeres.
    - id: "Aalborg.11"
      roles: [shunter]
      en: Crossing 21, at Hadsundvej, km 8.9, has automatic barriers.
      da: Overkørsel 21, ved Hadsundvej, km 8,9, har automatiske bomme.
    - id: "Aalborg.12"
      roles: [shunter]
      en: Crossing 23, at Hadsund Landevej, km 9.5, has automatic barriers.
      da: Overkørsel 23, ved Hadsund Landevej, km 9,5, har automatiske bomme.
    - id: "Aalborg.13"
      roles: [shunter]
      en: Crossing 30, at Klarupvej, km 11.6, has automatic barriers.
      da: Overkørsel 30, ved Klarupvej, km 11,6, har automatiske bomme.
    - id: "Aalborg.14"
      roles: [shunter]
      en: Crossing 32, at Egensevej, km 11.9, has automatic barriers.
      da: Overkørsel 32, ved Egensevej, km 11,9, har automatiske bomme.
    - id: "Aalborg.15"
      roles: [shunter]
      en: Crossing 33, at Troensevej, km 12.2, has automatic barriers.
      da: Overkørsel 33, ved Troensevej, km 12,2, har automatiske bomme.
    - id: "Aalborg.16"
      roles: [shunter]
      title: {en: "Switching off at Rørdalsvej", da: "Slukning ved Rørdalsvej"}
      en: The crossing at Rørdalsvej, km 15.4, has warning lights that are worked by hand.
      da: Overkørslen ved Rørdalsvej, km 15,4, har et advarselsanlæg, der betjenes manuelt.
    - id: "Aalborg.17"
      roles: [shunter]
      en: When the movement is over it, switch the lights off at the control box.
      da: Sluk anlægget i betjeningskassen, når bevægelsen er forbi.

- topic: {en: Crossing boards and signals, da: Mærker og signaler ved overkørsler}
  clauses:
    - {id: "467", heading: true}
    - id: "468"
      roles: [shunter]
      en: The board "Overkørsel følger" marks the last place to see the crossing's signal show secured. The braking point stands for the board here.
      da: Mærket "Overkørsel følger" viser, hvor signalet senest skal ses vise sikret. Her står bremsepunktet for mærket.
    - id: "469"
      roles: [shunter]
      reference: true
      en: A definition with no text in our scan, likely a picture of the board, so there is nothing to run.
      da: En definition uden tekst i vores scanning, formentlig et billede af mærket, så der er intet at afvikle.
    - {id: "470", heading: true}
    - id: "471"
      roles: [shunter, driver]
      en: If you cannot see secured at the board, brake at once and stop short of the crossing. Only the stop is checked, and on the driver.
      da: Kan du ikke se sikret ved mærket, så brems straks, og stands foran overkørslen. Kun standsningen kontrolleres, og hos lokomotivføreren.
    - id: "472"
      roles: [shunter]
      en: You may stop braking once the signal shows secured.
      da: Du må afbryde bremsningen, når signalet viser sikret.
    - {id: "473", heading: true}
    - id: "474"
      roles: [shunter]
      en: A flashing white light means that its crossing is secured.
      da: Blinkende hvidt lys betyder, at den tilhørende overkørsel er sikret.
    - id: "475"
      roles: [shunter]
      reference: true
      en: A definition with no text in our scan, likely a picture of the signal, so there is nothing to run.
      da: En definition uden tekst i vores scanning, formentlig et billede af signalet, så der er intet at afvikle.
    - {id: "476", heading: true}
    - id: "477"
      roles: [shunter]
      en: You may cross once you have seen the signal show secured.
      da: Du må passere, når du har set signalet vise sikret.
    - id: "478"
      roles: [shunter, driver]
      en: If you were told that the crossing is faulty, treat it as not secured, whatever it shows.
      da: Har du fået at vide, at overkørslen er fejlramt, så regn den for ikke sikret, uanset hvad den viser.
    - {id: "479", heading: true}
    - id: "Aalborg.18"
      roles: [shunter]
      en: A steady orange light means that its crossing is not secured.
      da: Fast orange lys betyder, at den tilhørende overkørsel ikke er sikret.
    - id: "Aalborg.19"
      roles: [shunter, driver]
      en: Stop short of a crossing that shows not secured. The check falls on the driver.
      da: Stands foran en overkørsel, der viser ikke sikret. Kontrollen rammer lokomotivføreren.
    - id: "Aalborg.20"
      roles: [shunter]
      title: {en: "Passing a crossing that is not secured", da: "Passage af en ikke sikret overkørsel"}
      en: Once stopped, try the control box. In place of ORF's procedure, it is assumed that you then stop the road traffic and lead the movement over.
      da: Prøv betjeningskassen, når bevægelsen holder. I stedet for proceduren i ORF antages det, at du derefter standser vejtrafikken og fører bevægelsen over.
    - id: "Aalborg.21"
      roles: [shunter]
      title: {en: "Reporting a crossing", da: "Melding om en overkørsel"}
      en: After passing a crossing that was not secured, give the signaller its number. The kind of fault is not reported here.
      da: Giv trafiklederen nummeret på en ikke sikret overkørsel, når den er passeret. Fejlens art meldes ikke her.
    - id: "Aalborg.22"
      roles: [shunter]
      en: You need not report a crossing that you were told was faulty.
      da: Du behøver ikke melde en overkørsel, som du har fået at vide er fejlramt.

- topic: {en: Rust running and faulty crossings, da: Rustkørsel og fejlramte overkørsler}
  clauses:
    - id: "Aalborg.23"
      roles: [signaller]
      title: {en: "Rust running", da: "Rustkørsel"}
      en: Rust running is running stock over the track circuits in Aalborg 001, so that they keep detecting trains.
      da: Rustkørsel er kørsel over sporisolationerne i Aalborg 001, så de bliver ved med at detektere tog.
    - id: "Aalborg.24"
      roles: [signaller]
      en: A track circuit needs 120 axles in seven days, on at least two of them. Days are calendar days, today included, and an even spread is not checked.
      da: En sporisolation skal have 120 aksler på syv døgn, fordelt på mindst to. Døgn er kalenderdøgn, i dag medregnet, og jævn fordeling kontrolleres ikke.
    - id: "Aalborg.25"
      roles: [signaller]
      en: Keep a log of the axles that pass each crossing with automatic barriers.
      da: Før log over de aksler, der passerer hver overkørsel med automatiske bomme.
    - id: "Aalborg.26"
      roles: [signaller]
      en: Tell the shunter of any crossing whose log shows too little rust running.
      da: Underret rangerlederen om enhver overkørsel, hvis log viser for lidt rustkørsel.
    - id: "Aalborg.27"
      roles: [shunter, signaller]
      en: Call the signaller before moving from the harbour toward points 107. As we read it, you also wait for the answer.
      da: Kald trafiklederen, før der rangeres fra havnen mod sporskifte 107. Som vi læser det, venter du også på svaret.
    - id: "Aalborg.28"
      roles: [signaller]
      title: {en: "A faulty crossing in Aalborg 001", da: "Fejlramt overkørsel i Aalborg 001"}
      en: A procedure for a barrier crossing that was reported not secured, or that lacks its rust running.
      da: En procedure for en overkørsel med bomme, der er meldt ikke sikret eller mangler sin rustkørsel.
    - id: "Aalborg.29"
      roles: [signaller]
      en: Tell the shunter of a faulty crossing before the movement enters Aalborg 001 or leaves the harbour.
      da: Underret rangerlederen om en fejlramt overkørsel, før bevægelsen kører ind i Aalborg 001 eller forlader havnen.
    - id: "Aalborg.30"
      roles: [signaller]
      en: Give the crossing's number and its kilometre.
      da: Oplys overkørslens nummer og kilometrering.
    - id: "Aalborg.31"
      roles: [shunter, driver]
      en: Once told, act as if that crossing showed not secured.
      da: Når du er underrettet, så gør, som om overkørslen viste ikke sikret.
    - id: "Aalborg.32"
      roles: [signaller, technician]
      en: The telling may end when a technician reports the repair done.
      da: Underretningen må ophøre, når en tekniker melder fejlen rettet.
    - id: "Aalborg.33"
      roles: [signaller]
      en: Where rust running was lacking, the telling may end when it has been made up.
      da: Hvor rustkørslen manglede, må underretningen ophøre, når den er indhentet.
