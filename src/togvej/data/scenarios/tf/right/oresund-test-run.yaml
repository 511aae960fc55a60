# It passes the entry signal at Lernacken at 40 km/h.
format: 1
title: A test train without ATC has its whole way set before it starts
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  blind: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8, lacks: [atc]}
trains:
  - {number: "9902", stock: blind, leaves: true, enters: "7:00", test: run, test_level: 2,
    calls: [{station: Kastrup, depart: "7:02"}, {station: Lernacken}]}
expect:
  finished: true
  procedures: [TF B3.1.1]
  acts: [submit_programme, request_test, set_route, set_route, set_route, permit_test]
