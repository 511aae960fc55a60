# The train from Thyregod is taken into track 2 on an order.
format: 1
title: Points 02 fail, and the station master sends for help at once
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:45"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Fasterholt}]}
events:
  - {time: "7:00:30", fault: points_detection, points: "02"}
expect:
  finished: true
  procedures: [SSB811 3.3]
  acts: [inform_maintenance, order_proceed]
