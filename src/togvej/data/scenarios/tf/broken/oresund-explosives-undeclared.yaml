# The operator must have the dispatcher's receipt first.
format: 1
title: Explosives leave Lernacken undeclared
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  explosives: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "0082", rid_class: "1.1", wagon: "6", net_kg: 900}}
trains:
  - {number: "44001", stock: explosives, leaves: true,
    calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.3.3.3}
expect:
  breaches: [TF 3.3.3.3]
