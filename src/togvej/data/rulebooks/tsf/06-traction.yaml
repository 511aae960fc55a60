- topic: {en: Traction current, da: Kørestrøm}
  clauses:
    - {id: "15", heading: true}
    - id: "15.1"
      roles: [anyone]
      reference: true
      en: It describes the 750 V line and its heights; the distances are in 15.2, and nothing else is asked.
      da: Det beskriver 750 V-anlægget og dets højder; afstandene står i 15.2, og intet andet kræves.
    - id: "15.1.1"
      roles: [anyone]
      reference: true
      en: Damage to return cables is reported. They are not modelled, so nothing is run.
      da: Skader på returkabler skal meldes. De indgår ikke i modellen, så intet simuleres.
    - id: "15.2"
      roles: [work_supervisor]
      en: Come nearer to live parts than the set distances only with the line earthed, and a permit to work.
      da: Gå kun inden for respektafstandene, når ledningen er jordet, og arbejdstilladelsen er udleveret.
    - id: "15.2.1"
      roles: [work_supervisor]
      en: People keep 1.75 m from live parts, plus the length of any long tool.
      da: Personer holder 1,75 m til spænding, plus længden af langt værktøj.
    - id: "15.2.2"
      roles: [anyone]
      reference: true
      en: Cab fronts are washed only at set places; washing is not modelled, so nothing is judged.
      da: Fronter vaskes kun bestemte steder; vask indgår ikke, så intet bedømmes.
    - id: "15.2.3"
      roles: [work_supervisor]
      en: Keep ladders and long objects 1.75 m from live parts.
      da: Hold stiger og lange ting 1,75 m fra spænding.
    - id: "15.2.4"
      roles: [work_supervisor]
      en: Keep hoses and water jets 10 m from live parts.
      da: Hold slanger og spulere 10 m fra spænding.
    - id: "15.2.5"
      roles: [anyone]
      en: Stay 5 m from a fallen wire.
      da: Bliv 5 m fra en ledning, der er faldet ned.
    - {id: "15.3", heading: true}
    - id: "15.3.1"
      roles: [work_supervisor]
      en: Work only between the earthings, and 30 cm from the dead wire unless the work is on it.
      da: Arbejd kun mellem jordingerne, og 30 cm fra den døde ledning, medmindre arbejdet gælder den.
    - id: "15.3.2"
      roles: [work_supervisor]
      en: Keep a large machine 5 m from live parts.
      da: Hold en stor maskine 5 m fra spænding.
    - id: "15.3.3"
      roles: [work_supervisor]
      en: A machine that cannot reach above 3 m may work under the live wire.
      da: En maskine, der ikke kan nå over 3 m, må arbejde under spænding.
    - id: "15.4"
      roles: [power_controller, signaller]
      title: {en: "A planned isolation", da: "Planlagt kørestrømsafbrydelse"}
      en: A planned isolation is announced, agreed, earthed and ended in a set order.
      da: En planlagt afbrydelse varsles, aftales, jordes og afsluttes i fast rækkefølge.
    - id: "15.4.1"
      roles: [signaller]
      en: Sign for the notice of an isolation, which covers one worksite and one period.
      da: Kvitter for varslet om en afbrydelse, som dækker ét arbejdssted og én periode.
    - id: "15.4.2"
      roles: [signaller, power_controller, team_leader]
      en: Switch off only when electric running has ceased and is hindered. Then earth, and then issue the permit.
      da: Udkobl først, når elektrisk kørsel er ophørt og hindret. Derefter jordes der, og så udstedes tilladelsen.
    - id: "15.4.3"
      roles: [signaller, power_controller, team_leader]
      title: {en: "Switching on again", da: "Genindkobling"}
      en: Take the permit back, then the earthing off, and then switch on. Trams run only when that has been reported.
      da: Få tilladelsen tilbage, fjern så jordingen, og indkobl derefter. Der køres først, når det er meldt.
    - id: "15.4.4"
      roles: [signaller]
      en: Route no electric vehicle under dead wire.
      da: Sæt ingen togvej for et elektrisk køretøj ind under død ledning.
    - id: "15.4.5"
      roles: [anyone]
      reference: true
      en: A rail is cut only with the return current secured; that circuit is not modelled, so nothing is judged.
      da: En skinne skæres kun over med sikret returstrøm; kredsen indgår ikke, så intet bedømmes.
    - id: "15.5"
      roles: [signaller, power_controller]
      title: {en: "An emergency isolation", da: "Akut kørestrømsafbrydelse"}
      en: In an emergency the power is cut at once, and earthed before anyone goes near.
      da: I en nødsituation tages strømmen straks, og der jordes, før nogen går tæt på.
    - id: "15.5.1"
      roles: [signaller]
      en: Tell the power controller at once when the power must go off.
      da: Giv straks koblingslederen besked, når strømmen skal tages.
    - id: "15.5.2"
      roles: [signaller, power_controller]
      en: Stop all running before the line is earthed, and let no rescue begin before it is.
      da: Stop al kørsel, før der jordes, og lad ingen indsats begynde forinden.
    - {id: "15.5.3", vacant: true}
    - {id: "15.5.4", vacant: true}
    - id: "15.5.5"
      roles: [signaller, driver]
      en: Pass a fault in the wire or a pantograph to the power controller, and have the next driver look out.
      da: Giv fejl ved ledning eller strømaftager videre til koblingslederen, og lad næste fører holde udkig.
    - {id: "15.5.6", vacant: true}
    - {id: "15.5.7", vacant: true}
    - {id: "15.5.8", vacant: true}
    - id: "15.5.9"
      roles: [driver]
      title: {en: "A driver loses power", da: "Føreren mister strømmen"}
      en: Lower the pantograph, stop and report for a fallen wire, for arcing, or after 45 s without power.
      da: Sænk strømaftageren, stands og meld ved nedfalden ledning, ved lysbuer eller efter 45 s uden strøm.
    - {id: "15.5.10", vacant: true}
    - {id: "15.5.11", vacant: true}
    - id: "15.5.12"
      roles: [signaller, driver]
      en: Let the vehicle go on only when the power controller has said that it will harm nothing.
      da: Lad først køretøjet fortsætte, når koblingslederen har sagt, at det intet beskadiger.
    - id: "15.5.13"
      roles: [anyone]
      en: Report a fallen wire at once, have the power cut, and keep passengers on board until it is earthed.
      da: Meld straks en nedfalden ledning, få strømmen taget, og hold passagererne inde, til der er jordet.
    - {id: "15.5.14", vacant: true}
    - {id: "15.5.15", vacant: true}
    - {id: "15.5.16", vacant: true}
    - {id: "15.5.17", vacant: true}
    - {id: "15.5.18", vacant: true}
    - {id: "15.5.19", vacant: true}
    - id: "15.5.20"
      roles: [signaller]
      en: Neither order nor shunt an electric vehicle under dead wire.
      da: Hverken beordr eller ranger et elektrisk køretøj ind under død ledning.
    - {id: "15.5.21", vacant: true}
    - {id: "15.5.22", vacant: true}
    - id: "15.5.23"
      roles: [power_controller, team_leader]
      title: {en: "Earthing has been struck", da: "Jordingen er påkørt"}
      en: If a vehicle runs into the earthed area, work stops until all the earthing has been inspected.
      da: Kører et køretøj ind i det jordede område, stopper arbejdet, til al jording er efterset.
    - {id: "15.5.24", vacant: true}
    - {id: "15.5.25", vacant: true}
    - {id: "15.5.26", vacant: true}
    - {id: "15.5.27", vacant: true}
