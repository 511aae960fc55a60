# The other track has not been hindered.
format: 1
title: Explosives meet a passenger train in the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  explosives: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "0082", rid_class: "1.1", wagon: "6", net_kg: 900}}
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "44002", stock: explosives, leaves: true,
    calls: [{station: Kastrup, depart: "7:04"}, {station: Lernacken}]}
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.3.3.2}
expect:
  breaches: [TF 3.3.3.2]
  hazards: [dangerous_goods]
