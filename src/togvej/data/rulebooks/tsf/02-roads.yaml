- topic: {en: Level crossings, da: Overkørsler}
  clauses:
    - {id: "4", heading: true}
    - id: "4.1"
      roles: [driver]
      en: A crossing shows the driver whether it is secured, in time to stop. One within 50 m of a main signal holds that signal at Stop instead.
      da: En overkørsel viser i standseafstand, om den er sikret. Ligger den højst 50 m bag et hovedsignal, holder den i stedet signalet på Stop.
    - {id: "4.1.1", vacant: true}
    - id: "4.2"
      roles: [signaller, driver]
      title: {en: "A road that is out of order", da: "Overkørsel eller gadesignal i uorden"}
      en: A crossing that is out of order is reported, made known to drivers, and mended.
      da: En overkørsel i uorden bliver meldt, oplyst til førerne og udbedret.
    - id: "4.2.1"
      roles: [signaller]
      en: Send for a technician, and tell each driver beforehand which crossing is out of order.
      da: Tilkald en tekniker, og fortæl på forhånd hver fører, hvilken overkørsel der er i uorden.
    - id: "4.2.2"
      roles: [signaller]
      en: Stop telling drivers when a technician reports it sound, or when no fault is shown and it has worked once each way.
      da: Stop underretningen, når teknikeren melder den i orden, eller når ingen fejl vises, og den har virket én gang hver vej.
    - id: "4.2.3"
      roles: [driver, signaller]
      en: Report a lit fault lamp, so that a technician is sent.
      da: Meld en tændt fejlmeldelampe, så der sendes en tekniker.
    - id: "4.2.4"
      roles: [driver]
      en: Report any fault just after passing. If you had been told of one, report only that it worked after all.
      da: Meld enhver uorden lige efter passagen. Var du varslet, meldes kun, at den alligevel virkede.
    - id: "4.3"
      roles: [driver]
      title: {en: "Passing a road that is not secured", da: "Passage af usikret vej"}
      en: Stop short of a crossing that is not shown secured.
      da: Stands før en overkørsel, der ikke vises sikret.
    - id: "4.3.1"
      roles: [driver]
      en: Try to start it, sound the horn, and cross with caution. With a guard, wait until the traffic is stopped, and ring the bell.
      da: Prøv at tænde den, brug tyfonen, og kør forsigtigt over. Er der vagt, ventes på, at trafikken er stoppet, og der ringes med klokken.
    - id: "4.3.2"
      roles: [driver]
      en: The horn is not needed where a guard has stopped the traffic, or the barriers are down.
      da: Tyfonen er unødvendig, når en vagt har stoppet trafikken, eller bommene er nede.
    - {id: "4.4", heading: true}
    - id: "4.4.1"
      roles: [work_supervisor]
      en: Have a crossing guarded while planned work puts it out of use.
      da: Lad overkørslen bevogte, mens planlagt arbejde sætter den ud af drift.
    - id: "4.4.2"
      roles: [maintenance_coordinator]
      en: Guard a failed crossing at once if its road is busy, and otherwise when the repair passes six hours.
      da: Bevogt straks en fejlramt overkørsel med tæt trafik, og ellers når fejlretningen runder seks timer.
    - id: "4.4.3"
      roles: [maintenance_coordinator]
      en: After 24 hours, settle how the crossing is guarded, or have the road closed.
      da: Tag efter 24 timer stilling til bevogtningen, eller få vejen lukket.
    - id: "4.4.4"
      roles: [crossing_guard]
      en: Stop all road traffic before each train.
      da: Stop al trafik på vejen før hvert køretøj.
    - id: "4.5"
      roles: [technician]
      title: {en: "Testing a crossing", da: "Afprøvning af overkørsel"}
      en: Test a crossing only by agreement with the signaller.
      da: Afprøv kun en overkørsel, når det er aftalt med trafikoperatøren.

- topic: {en: Running on sight, da: Kørsel på sigt}
  clauses:
    - id: "5"
      roles: [driver]
      en: In the street, keep right, and stay at least 100 m behind the vehicle ahead.
      da: Hold til højre i gaden, og bliv mindst 100 m bag den forankørende.
    - {id: "5.1", vacant: true}
    - id: "5.2"
      roles: [driver]
      en: Pass a street platform at no more than 30 km/h.
      da: Hold højst 30 km/t langs en perron i gaden.
    - id: "5.3"
      roles: [driver]
      en: Obey a cover signal.
      da: Ret dig efter et dækningssignal.
    - id: "5.4"
      roles: [driver]
      en: Warn people near the track with the bell, and keep the horn for danger.
      da: Advar folk ved sporet med klokken, og gem tyfonen til fare.
    - id: "5.5"
      roles: [driver]
      en: Cross a street junction only when its tram signal allows.
      da: Kør kun over et gadekryds, når letbanesignalet tillader det.
    - id: "5.6"
      roles: [anyone]
      reference: true
      en: A route indication must match the timetable. The aspects are in volume 2, which we lack, so nothing shows one.
      da: En retningsvisning skal stemme med ruten. Aspekterne står i bind 2, som vi ikke har, så intet viser dem.
    - id: "5.6.1"
      roles: [driver, signaller]
      en: Report a cover signal that stays at Stop. Pass it with the signaller's leave, once nothing conflicts, and see that the points lie right. Take them at 15 km/h.
      da: Meld et dækningssignal, der bliver på Stop. Passer det med trafikoperatørens tilladelse, når intet er fjendtligt, og se, at sporskifterne ligger rigtigt. Tag dem med 15 km/t.
    - {id: "5.6.2", vacant: true}
    - {id: "5.6.3", vacant: true}
    - id: "5.7"
      roles: [driver]
      en: Report a fault in the street's signals when you stand at the next stop.
      da: Meld fejl ved gadens signaler, når du holder ved næste stoppested.
    - id: "5.7.1"
      roles: [driver]
      en: Where the street signals are dark, cross as the road traffic law says.
      da: Er gadesignalerne slukkede, passeres krydset efter færdselsloven.
    - id: "5.8"
      roles: [signaller]
      en: When the service is disturbed, the signaller settles the order of the trains.
      da: Ved forstyrrelser er det trafikoperatøren, der bestemmer rækkefølgen.
    - id: "5.9"
      roles: [driver]
      en: In poor visibility, be able to stop within half of what you can see, where the track is used both ways.
      da: Kør ved dårlig sigt, så du kan standse på halvdelen af sigtlængden, hvor sporet bruges begge veje.
    - {id: "5.10", vacant: true}
    - {id: "5.11", vacant: true}
    - {id: "5.12", vacant: true}
    - {id: "5.13", vacant: true}
    - {id: "5.14", vacant: true}
    - {id: "5.15", vacant: true}
    - id: "6"
      roles: [driver, anyone]
      en: Hand signals lead shunting and stop road traffic. Stop at once for the danger signal.
      da: Håndsignaler leder rangering og stopper vejtrafik. Stands straks for faresignalet.
