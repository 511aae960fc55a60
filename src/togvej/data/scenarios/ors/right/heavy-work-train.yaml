# 890 t is above the 800 t that may run in P. 520 t of brakes make 58 %.
format: 1
title: A heavy train with dangerous goods is made ready
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  tamper:
    length: 150
    max_speed: 80
    acceleration: 0.3
    braking: 0.5
    ici: true
    dangerous_goods: {un_number: "1202", rid_class: "3", wagon: "2"}
    vehicles:
      - {name: loco, length: 20, weight: 90, brake_weight: 80, brake: p}
      - {name: "1", length: 65, weight: 400, brake_weight: 220, brake: p}
      - {name: "2", length: 65, weight: 400, brake_weight: 220, brake: p}
trains:
  - number: "6001"
    stock: tamper
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Østby}]
expect:
  procedures: [ORS PS.2252, ORS PS.2258, ORS PS.2265]
  acts: [set_brakes, test_brakes, issue_brake_sheet, accept_brake_sheet, request_run, start_run]
  finished: true
