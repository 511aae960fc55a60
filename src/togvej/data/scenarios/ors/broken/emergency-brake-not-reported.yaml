# Nobody releases it.
format: 1
title: An emergency brake is not reported
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.876}
  - {time: "7:00", fault: service_intervention, train: "101"}
  - {time: "7:00:30", by: driver, do: drive, train: "101", speed: 100}
expect:
  omissions: [ORS PS.876]
  stuck: ["101"]
