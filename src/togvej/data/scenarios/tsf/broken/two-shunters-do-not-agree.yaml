# Neither knows of the other.
format: 1
title: Two movements in one siding are not agreed between their shunters
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:03"
stock:
  variobahn: {length: 32.3, max_speed: 80, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "61", stock: variobahn, at: KR-S1+65, facing: up}
  - {number: "63", stock: variobahn, at: KR-S1+125, facing: up}
events:
  - {time: "7:00", fault: lapse, clause: TSF 14.6}
  - {time: "7:00:10", by: shunter, do: plan_shunt, train: "61", until: KR-S1+75}
  - {time: "7:00:10", by: shunter, do: plan_shunt, train: "63", until: KR-S1+129}
expect:
  omissions: [TSF 14.6]
