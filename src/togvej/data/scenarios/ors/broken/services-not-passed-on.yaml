# Nobody asks for an area for them, and the train stays.
format: 1
title: The coordination group is not told that the services are coming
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
  - {time: "7:00", fault: lapse, clause: ORS PS.718}
  - {time: "7:00:10", by: staff, do: report_incident, what: person, at: W+2000}
expect:
  omissions: [ORS PS.718]
  stuck: ["101"]
