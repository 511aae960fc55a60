# The shunter tries its control box, stops the traffic by hand, and reports it.
format: 1
title: Crossing 21 shows not secured
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: HB+5000, facing: up, calls: [{station: Havnen}]}
events:
  - {time: "7:00", fault: road, road: "21", shown: false}
expect:
  finished: true
  procedures: [LI Aalborg.20, LI Aalborg.21, Assumed Crossings]
  acts: [work_control_box, halt_road_traffic, lead_over, report_crossing, report_repair]
