# The signaller would not know that nobody is on board.
format: 1
title: A driver leaves a tram on a running track unasked
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E2360+180, facing: up}
events:
  - {time: "7:01", by: driver, do: secure_stock, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 2.1.9]}]
