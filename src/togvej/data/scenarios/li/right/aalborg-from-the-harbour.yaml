# The driver changes ends, and the shunter calls the signaller first.
format: 1
title: Wagons come back from the harbour at Aalborg
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "8:45"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: H+500, facing: up, calls: [{station: Godsbanen}]}
expect:
  finished: true
  procedures: [LI Aalborg.1]
  acts: [call_from_harbour, answer_harbour, change_ends, signal_driver]
