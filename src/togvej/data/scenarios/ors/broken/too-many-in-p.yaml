# Two of three are in P, and the limit is a third.
format: 1
title: A train in R has too many wagons in P, and one of them could be in R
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
      - {name: loco, length: 20, weight: 90, brake_weight: 80, brake: r}
      - {name: first, length: 20, weight: 60, brake_weight: 50, brake: p}
      - {name: second, length: 20, weight: 60, brake_weight: 50, brake: p, has_r: true}
trains:
  - {number: "6001", stock: ballast, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:02:40", by: ici_preparer, do: issue_brake_sheet, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.472, ORS Def.473]}]
  stuck: ["6001"]
