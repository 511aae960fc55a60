# He must wait until the train comes to the border.
format: 1
title: The station master gives an order to a train on the bridge
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:02", by: station_master, do: order_caution, train: "1021", zone: tunnel}
expect:
  commands:
    - {outcome: refused, clauses: [TF 2.6.4]}
