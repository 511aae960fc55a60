# Exactly a tonne in a wagon is allowed. The passenger trains wait.
format: 1
title: Explosives pass the tunnel alone, one train each way
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:45"
stock:
  tonne: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "0082", rid_class: "1.1", wagon: "6", net_kg: 1000}}
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "44002", stock: tonne, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "44001", stock: tonne, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:08"}, {station: Kastrup}]}
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:08"}, {station: Lernacken}]}
expect:
  finished: true
  procedures: [TF 3.3.1, TF 3.3.3.2]
  acts: [declare_explosives, pass_on_explosives, hinder_routes, allow_routes, hinder_routes, accept_train, allow_routes]
