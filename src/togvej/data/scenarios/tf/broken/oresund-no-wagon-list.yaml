# Neither centre knows where they are in the train.
format: 1
title: Dangerous goods set out with no wagon list
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  rid: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "1203", rid_class: "3", wagon: "4"}}
trains:
  - {number: "42002", stock: rid, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.3.1}
expect:
  breaches: [TF 3.3.1]
