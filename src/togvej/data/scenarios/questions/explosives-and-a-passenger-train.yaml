format: 1
title: Explosives and a passenger train come to the tunnel from opposite ends
note: A small case for togvej explore.
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "0082", rid_class: "1.1", wagon: "6", net_kg: 800}}
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "44002", stock: goods, leaves: true, calls: [{station: Kastrup, depart: "7:07"}, {station: Lernacken}]}
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
expect:
  finished: true
  procedures: [TF 3.3.3.2]
