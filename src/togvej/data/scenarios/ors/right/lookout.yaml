# At 90 km/h the lookout must see 380 m. The team clears for each train, and the lookout is relieved within the hour.
format: 1
title: A team works between trains
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    enters: "7:05"
    leaves: true
    calls: [{station: Vestby, depart: "7:05"}, {station: Midtby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:30"
    leaves: true
    calls: [{station: Vestby, depart: "7:30"}, {station: Midtby}, {station: Østby}]
  - number: "105"
    stock: unit
    at: W+300
    facing: up
    enters: "8:10"
    leaves: true
    calls: [{station: Vestby, depart: "8:10"}, {station: Midtby}, {station: Østby}]
works:
  teams:
    - {id: A1, at: W+2000, sight: 400, start: "7:00", end: "8:25", job: {people: 3}, lookouts: [Juhl, Kjær]}
expect:
  procedures: [ORS STW.47, ORS STW.59]
  acts: [test_clearing, post_lookout, brief_team, start_work, warn_team, resume_work, warn_team, post_lookout,
    warn_team, report_work_done]
  finished: true
