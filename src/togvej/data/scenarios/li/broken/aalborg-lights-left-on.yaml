# The shunter switches them off from the control box.
format: 1
title: The lights at Rørdalsvej are left on
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:15"
mode: exam
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: HB+11600, facing: up, calls: [{station: Havnen}]}
events:
  - {time: "7:00", fault: lapse, clause: LI Aalborg.17}
expect:
  omissions: [LI Aalborg.17]
