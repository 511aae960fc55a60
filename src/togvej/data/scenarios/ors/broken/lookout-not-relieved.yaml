# After an hour and a quarter the lookout no longer notices trains.
format: 1
title: A lookout is kept on watch for more than an hour
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:22"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby, depart: "8:20"}, {station: Midtby}]}
works:
  teams:
    - {id: A1, at: W+2000, start: "7:00", end: "8:40", sight: 400}
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.65}
expect:
  omissions: [ORS STW.65]
  hazards: [people_in_path]
  stuck: ["101"]
