# A train is led into the depot. On the way the shunting radio fails.
format: 1
title: Into the depot
layout: depot-junction
date: 2026-06-02
start: "7:00"
end: "8:30"
exercise:
  grade: 3
  title:
    en: Into the depot
    da: Ind på depotet
  briefing:
    en: >-
      Train 101 is to go from Midtby into the depot, where the signalling ends and a shunter takes charge. The
      shunting radio has been unreliable.
    da: >-
      Tog 101 skal fra Midtby ind på depotet, hvor signalanlægget slutter, og en rangerleder overtager ansvaret.
      Rangerradioen har været ustabil.
  focus: Depot
  seats:
    - {role: shunter}
    - {role: driver, train: "101"}
  goals:
    - do: hand_to_shunter
      text:
        en: Change to RM, and put the train in the shunter's charge.
        da: Skift til RM, og overlad toget til rangerlederen.
    - do: signal_driver
      text:
        en: Plan the movement, brief the driver, and lead it.
        da: Planlæg bevægelsen, instruer føreren, og led den.
    - arrives: Depot
      train: "101"
      text:
        en: Bring the train to its place in the depot.
        da: Før toget til dets plads på depotet.
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: M+300
    facing: up
    calls: [{station: Midtby}, {station: Depot}]
events:
  - {time: "7:03:10", fault: control_tone, train: "101"}
expect:
  procedures: [ORS PS.2531, ORS PS.2148, ORS PS.2160]
  finished: true
