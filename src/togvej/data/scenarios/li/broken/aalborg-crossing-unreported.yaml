# The next movement then gets no warning.
format: 1
title: A crossing that was not secured is not reported
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:20"
mode: exam
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: HB+5000, facing: up, calls: [{station: Havnen}]}
events:
  - {time: "7:00", fault: lapse, clause: LI Aalborg.21}
  - {time: "7:00", fault: road, road: "21", shown: false}
expect:
  omissions: [LI Aalborg.21]
