# An invented timetable: passenger trains every 20 minutes, and freight of each kind that the book treats apart.
format: 1
title: An hour on the Øresund link
layout: oresund
date: 2023-06-01
start: "7:00"
end: "8:20"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
  rid: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "1203", rid_class: "3", wagon: "4"}}
  explosives: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "0082", rid_class: "1.1", wagon: "6", net_kg: 900}}
trains:
  - {number: "1020", stock: et, leaves: true, repeat: {every: 1200, count: 3},
    calls: [{station: Kastrup, depart: "7:04"}, {station: Lernacken}]}
  - {number: "1021", stock: et, leaves: true, repeat: {every: 1200, count: 3},
    calls: [{station: Lernacken, depart: "7:03"}, {station: Kastrup}]}
  - {number: "42002", stock: goods, leaves: true, calls: [{station: Kastrup, depart: "7:10"}, {station: Lernacken}]}
  - {number: "42001", stock: rid, leaves: true, calls: [{station: Lernacken, depart: "7:09"}, {station: Kastrup}]}
  - {number: "44003", stock: explosives, leaves: true,
    calls: [{station: Lernacken, depart: "7:30"}, {station: Kastrup}]}
  - {number: "44004", stock: rid, leaves: true, calls: [{station: Kastrup, depart: "7:50"}, {station: Lernacken}]}
expect:
  procedures: [TF 3.2, TF 3.2.1, TF 3.3.1, TF 3.3.3.2]
  finished: true
