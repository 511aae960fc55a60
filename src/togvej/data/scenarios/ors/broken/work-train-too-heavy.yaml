# The limit is 2,500 t. 1,380 t of brakes make 53 %, all in G.
format: 1
title: A brake sheet is made out for a train of 2,590 t
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  ballast:
    length: 270
    max_speed: 80
    acceleration: 0.3
    braking: 0.5
    ici: true
    vehicles:
      - {name: loco, length: 20, weight: 90, brake_weight: 80, brake: g}
      - {name: wagons, length: 250, weight: 2500, brake_weight: 1300, brake: g}
trains:
  - {number: "6001", stock: ballast, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:02:40", by: ici_preparer, do: issue_brake_sheet, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2255]}]
  stuck: ["6001"]
