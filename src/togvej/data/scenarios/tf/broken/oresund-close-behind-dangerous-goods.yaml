# One block behind is not tunnel distance.
format: 1
title: A passenger train follows dangerous goods into the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  rid: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "1203", rid_class: "3", wagon: "4"}}
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "42002", stock: rid, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "1020", stock: et, leaves: true,
    calls: [{station: Kastrup, depart: "7:04", platform: 2}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.3.2}
expect:
  breaches: [TF 3.3.2]
  hazards: [dangerous_goods]
