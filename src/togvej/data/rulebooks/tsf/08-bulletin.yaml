- topic: {en: "The daily bulletin, IH", da: "Den daglige oversigt, IH"}
  clauses:
    - {id: "19", heading: true}
    - id: "19.1"
      roles: [signaller]
      en: The IH lists each line's temporary restrictions. It holds from 03:00 to 02:59, and goes out at 17:00 the day before.
      da: IH viser hver stræknings midlertidige nedsættelser. Den gælder fra 03.00 til 02.59 og sendes ud kl. 17.00 dagen før.
    - id: "19.2"
      roles: [driver, signaller]
      title: {en: "A driver without the IH", da: "En fører uden IH"}
      en: Have the IH before setting out. If you lack it, say so, and the signaller dictates it.
      da: Hav IH, før du kører. Mangler du den, så sig det, og trafikoperatøren dikterer den.
    - id: "19.3"
      roles: [technician, signaller]
      en: See that what you reported is in the IH. If it is not, a correction goes out.
      da: Se efter, at det indmeldte står i IH. Gør det ikke, udsendes en rettelse.
    - id: "19.4"
      roles: [signaller]
      en: Send out a correction for whatever arises after the IH was issued.
      da: Udsend en rettelse om det, der opstår, efter at IH er sendt ud.
    - {id: "19.5", heading: true}
    - id: "19.5.1"
      roles: [driver]
      en: Sign for a correction to the signaller.
      da: Kvitter over for trafikoperatøren for en rettelse.
    - id: "19.5.2"
      roles: [signaller, driver]
      en: Dictate a correction that a driver has not got before signalling toward it, and only while the vehicle stands.
      da: Dikter en rettelse, føreren mangler, før der stilles signal mod stedet, og kun mens køretøjet holder.
    - id: "19.6"
      roles: [work_supervisor, technician]
      en: Begin work that needs a restriction only when that is in the IH, and in force.
      da: Begynd først arbejde, der kræver en nedsættelse, når den står i IH og gælder.
    - {id: "20", vacant: true}
    - {id: "21", vacant: true}
