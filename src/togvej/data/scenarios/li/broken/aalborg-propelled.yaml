# The cab must lead.
format: 1
title: Wagons are propelled in Aalborg 001
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:15"
mode: exam
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: H+500, facing: up, calls: [{station: Godsbanen}]}
events:
  - {time: "7:00", fault: lapse, clause: LI Aalborg.2}
expect:
  breaches: [LI Aalborg.2]
