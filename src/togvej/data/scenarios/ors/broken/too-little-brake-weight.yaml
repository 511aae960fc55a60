# 100 t of brakes for 400 t. With half the braking that its driver counts on, it runs past the red at V-3.
format: 1
title: A train with 25 % of brakes is sent out
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:08"
mode: exam
automatic_routes: false
stock:
  ballast:
    length: 80
    max_speed: 80
    acceleration: 0.3
    braking: 0.5
    ici: true
    vehicles:
      - {name: loco, length: 20, weight: 100, brake_weight: 100, brake: p}
      - {name: wagons, length: 60, weight: 300, brake_weight: 200, brake: "off"}
trains:
  - {number: "6001", stock: ballast, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:01:40", by: ici_preparer, do: issue_brake_sheet, train: "6001"}
  - {time: "7:01:50", by: driver, do: accept_brake_sheet, train: "6001"}
  - {time: "7:02", by: signaller, do: set_route, from: V-1, to: V-3}
expect:
  commands: [{outcome: breach, clauses: [ORS Def.463]}, {outcome: breach, clauses: [ORS Def.462]}, done]
  hazards: [overrun]
  stuck: ["6001"]
