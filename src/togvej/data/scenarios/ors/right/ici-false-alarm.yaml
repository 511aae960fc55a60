# No red has been passed. A written order takes the train to the next marker.
format: 1
title: The ICI alarm sounds by mistake
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - number: "6001"
    stock: tamper
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Østby}]
events:
  - {time: "7:04", fault: ici_alarm, train: "6001"}
expect:
  procedures: [ORS PS.1050, ORS PS.386]
  acts: [stop_train, report_ici_alarm, acknowledge_alarm, order_proceed]
  finished: true
