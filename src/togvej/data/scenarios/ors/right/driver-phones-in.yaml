# The later fault is dealt with by phone.
format: 1
title: A driver whose radio has failed rings the signaller
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: radio, train: "101"}
  - {time: "7:01", fault: traction, train: "101", outcome: cured}
expect:
  procedures: [ORS PS.647, ORS PS.415]
  acts: [phone_signaller, write_log, report_fault, unmark_failed]
  finished: true
