# The technician first says 60 km/h for 30. At 25 m/s, 101 is in the restriction from 7:01:13 to 7:01:33.
format: 1
title: A restriction is activated on wrong details, and under a moving train
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:02"
play: [signaller, technician]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby, depart: "7:00"}, {station: Midtby}, {station: Østby}]
works:
  restrictions:
    - {id: H1, from: W+1800, to: W+2200, speed: 30}
events:
  - {time: "7:00:10", by: technician, do: request_restriction, work: H1, speed: 60}
  - {time: "7:00:20", by: signaller, do: activate_restriction, work: H1}
  - {time: "7:00:30", by: signaller, do: decline_restriction, work: H1}
  - {time: "7:01", by: technician, do: request_restriction, work: H1}
  - {time: "7:01:20", by: signaller, do: activate_restriction, work: H1}
  - {time: "7:01:40", by: signaller, do: activate_restriction, work: H1}
expect:
  commands:
    - done
    - {outcome: refused, clauses: [ORS PS.1575]}
    - done
    - done
    - {outcome: refused, clauses: [ORS PS.1575]}
    - done
