# 119 axles are one too few. The signal clears, and the barriers stay up.
format: 1
title: The shunter is not told that rust running is lacking
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:12"
mode: exam
axle_log:
  - {date: 2023-05-26, axles: 60}
  - {date: 2023-05-30, axles: 59}
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: S+500, facing: up, calls: [{station: Aalborg, depart: "7:01"}, {station: Havnen}]}
events:
  - {time: "7:00", fault: lapse, clause: LI Aalborg.26}
expect:
  breaches: [LI Aalborg.26]
  hazards: [open_road]
