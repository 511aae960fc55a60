# It stays until the driver has reported the track clear.
format: 1
title: The mark is removed while the train is being evacuated
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:04"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: M+300, facing: up, calls: [{station: Midtby, depart: "7:30"}, {station: Østby}]}
events:
  - {time: "7:00:30", by: driver, do: request_evacuation, train: "101"}
  - {time: "7:03", by: signaller, do: unmark_failed, train: "101"}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.734]}]
  stuck: ["101"]
