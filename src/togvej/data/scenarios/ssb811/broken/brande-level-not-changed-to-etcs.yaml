# The train gets no authority.
format: 1
title: The driver does not change to level 2 in track 2
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:30"
play: [driver]
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Fasterholt}]}
expect:
  omissions: [SSB811 3.4.1]
  stuck: ["5721"]
