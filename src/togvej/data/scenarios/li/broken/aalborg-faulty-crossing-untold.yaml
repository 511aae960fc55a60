# The signaller's screen shows the fault.
format: 1
title: A train is let into Aalborg 001 untold of a faulty crossing
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:06"
mode: exam
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: S+500, facing: up, calls: [{station: Aalborg, depart: "7:01"}, {station: Havnen}]}
events:
  - {time: "7:00", fault: lapse, clause: LI Aalborg.29}
  - {time: "7:00", fault: road, road: "21", shown: true}
expect:
  breaches: [LI Aalborg.29]
