# 12 km at 10 km/h take 72 minutes, with a stop at each crossing that is not automatic.
format: 1
title: Wagons are taken to the harbour at Aalborg
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "9:00"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: S+500, facing: up, calls: [{station: Aalborg, depart: "7:01"}, {station: Havnen}]}
expect:
  procedures: [LI Aalborg.16, LI Aalborg.20, LI Aalborg.23]
  acts: [halt_road_traffic, lead_over, log_axles, halt_road_traffic, lead_over, work_control_box, switch_off_crossing]
  finished: true
