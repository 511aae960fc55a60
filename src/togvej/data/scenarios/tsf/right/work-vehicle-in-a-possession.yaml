# The works leader has named it, and it keeps to 20 km/h.
format: 1
title: A work vehicle is shunted in a possession
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unimog: {length: 8, max_speed: 40, acceleration: 0.5, braking: 0.8, electric: false, work_vehicle: true}
trains:
  - {number: "61", stock: unimog, at: KR-S1+40, facing: down}
works:
  possessions:
    - {id: S1, from: KR-2D, to: KR-R1, start: "7:00", end: "7:40", worksite: [KR-T1-2360+95, KR-T1-2360+110]}
events:
  - {time: "7:06", by: shunter, do: plan_shunt, train: "61", until: KR-T1-2360+150}
  - {time: "7:20", by: shunter, do: plan_shunt, train: "61", until: KR-S1+45}
expect:
  commands: [done, done]
  procedures: [TSF 14.5]
  acts: [admit, permit_shunt, signal_driver, end_shunt, signal_driver, end_shunt, lift_possession]
  trains: {"61": {top_speed: 20}}
