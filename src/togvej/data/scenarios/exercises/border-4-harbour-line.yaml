# The wagons start near the first crossings, since the whole line takes 72 minutes at 10 km/h.
format: 1
title: Shunting from the harbour at Aalborg
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: HB+950, facing: down, calls: [{station: Godsbanen}]}
exercise:
  grade: 3
  title:
    en: Shunting from the harbour at Aalborg
    da: Rangering fra havnen i Aalborg
  briefing:
    en: >-
      Wagons from the harbour, 8401, stand on the harbour line with two level crossings left before the yard. As the
      shunter, call the signaller first, and stop the road traffic where a crossing has only signs. As the signaller,
      answer, and keep the rust-running log.
    da: >-
      Vogne fra havnen, 8401, holder på havnebanen med to overkørsler tilbage før godsbanen. Som rangerleder skal du
      først kontakte trafiklederen og standse vejtrafikken, hvor overkørslen kun har skilte. Som trafikleder skal du
      svare og føre loggen over rustkørsel.
  focus: Godsbanen
  seats:
    - {role: shunter}
    - {role: signaller}
  goals:
    - do: answer_harbour
      train: "8401"
      seats: [{role: shunter}, {role: signaller}]
      text:
        en: Agree that 8401 may come toward the station.
        da: Aftal, at 8401 må rangere mod stationen.
    - do: log_axles
      seats: [{role: signaller}]
      text:
        en: Enter the axles at crossing 5 in the log.
        da: Før akslerne ved overkørsel 5 i loggen.
    - do: halt_road_traffic
      train: "8401"
      text:
        en: Stop the road traffic at Borger Alle.
        da: Stands vejtrafikken ved Borger Alle.
    - arrives: Godsbanen
      train: "8401"
      seats: [{role: shunter}]
      text:
        en: Bring 8401 into the yard.
        da: Før 8401 ind på godsbanen.
expect:
  acts: [call_from_harbour, answer_harbour, log_axles, halt_road_traffic, lead_over]
  finished: true
