# Its way stays closed to other trains.
format: 1
title: A shunter does not report the movement ended
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+1000, facing: up}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2228}
  - {time: "7:02", by: driver, do: hand_to_shunter, train: "6001"}
  - {time: "7:02:05", by: shunter, do: plan_shunt, train: "6001", until: W+1300}
expect:
  commands: [done, done]
  omissions: [ORS PS.2228]
