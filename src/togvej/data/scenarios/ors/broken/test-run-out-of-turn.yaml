# The area is not kept yet; then the train is still running.
format: 1
title: A test run is begun, ended and given back out of turn
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:03"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    calls: [{station: Vestby, depart: "7:00:10"}, {station: Midtby}]
events:
  - {time: "7:00", by: test_manager, do: request_test, train: "101", to: M-3, speed: 50}
  - {time: "7:00:05", by: signaller, do: permit_test, train: "101"}
  - {time: "7:02", by: test_manager, do: end_test, train: "101"}
  - {time: "7:02", by: signaller, do: unblock_area, train: "101", way: true}
expect:
  commands:
    - done
    - {outcome: refused, clauses: [ORS PS.2416]}
    - {outcome: refused, clauses: [ORS PS.2417]}
    - {outcome: refused, clauses: [ORS PS.2418]}
