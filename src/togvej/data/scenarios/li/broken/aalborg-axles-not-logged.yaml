# The log then shows less rust running than there has been.
format: 1
title: The axles over crossing 21 are not logged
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
  - {time: "7:00", fault: lapse, clause: LI Aalborg.25}
expect:
  omissions: [LI Aalborg.25]
