# 101 stands from E+2800 to E+2900, and 103 draws up in CM to 2 m behind it.
format: 1
title: A train parks behind another without coupling
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: E+2900, facing: up}
  - {number: "103", stock: unit, at: M+300, facing: up, calls: [{station: Midtby}, {station: Østby, shares: true}]}
expect:
  procedures: [ORS PS.110]
  acts: [confirm_cm]
  finished: true
  trains:
    "103": {at: E+2798, mode: cm}
