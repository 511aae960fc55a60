# That is not enough, so the shunter is told, and treats the crossings with barriers as not secured.
format: 1
title: All the week's axles ran on one day
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "7:20"
axle_log:
  - {date: 2023-05-30, axles: 200}
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, at: S+500, facing: up, calls: [{station: Aalborg, depart: "7:01"}, {station: Havnen}]}
expect:
  procedures: [LI Aalborg.28]
  acts: [tell_shunter, hand_to_shunter, lead_over, work_control_box, halt_road_traffic, lead_over]
