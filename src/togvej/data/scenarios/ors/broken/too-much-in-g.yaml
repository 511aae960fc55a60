# 30 t of 210 t is 14 %, and the limit is 10 %.
format: 1
title: A train in P has too much of its brake weight in G
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  ballast:
    length: 60
    max_speed: 80
    acceleration: 0.3
    braking: 0.5
    ici: true
    vehicles:
      - {name: loco, length: 20, weight: 90, brake_weight: 80, brake: p}
      - {name: first, length: 20, weight: 120, brake_weight: 100, brake: p}
      - {name: second, length: 20, weight: 40, brake_weight: 30, brake: g}
trains:
  - {number: "6001", stock: ballast, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:02:40", by: ici_preparer, do: issue_brake_sheet, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.468]}]
  stuck: ["6001"]
