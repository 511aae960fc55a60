# The first driver each way checks that ATP supervises it. Until then the signals are worked by hand.
format: 1
title: A restriction from the IH is laid, checked and taken up
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - number: "11"
    stock: tango
    leaves: true
    calls: [{station: HE, depart: "7:10"}, {station: KR, dwell: 20}, {station: PO}]
  - number: "12"
    stock: tango
    leaves: true
    calls: [{station: PO, depart: "7:16"}, {station: KR, dwell: 20}, {station: HE}]
  - number: "13"
    stock: tango
    leaves: true
    calls: [{station: HE, depart: "7:26"}, {station: KR, dwell: 20}, {station: PO}]
works:
  restrictions:
    - {id: H1, from: HED-E140+1000, to: HED-E140+1300, speed: 40, start: "7:00", end: "7:40"}
expect:
  procedures: [TSF 31.3]
  acts: [announce_change, switch_to_manual, lay_restriction, report_change_made, ask_atp_check, report_atp_check,
    ask_atp_check, report_atp_check, take_up_restriction]
  finished: true
