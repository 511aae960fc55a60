# The authority ends 20 m behind the tail of the parked train, which is at W+1900.
format: 1
title: A train closes up behind another
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
  - {number: "900", stock: unit, at: W+2000, facing: up}
expect:
  stuck: ["101"]
  trains:
    "101": {at: W+1880}
