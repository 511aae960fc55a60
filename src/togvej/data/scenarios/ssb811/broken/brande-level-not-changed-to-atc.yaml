# The train cannot go on under the signals.
format: 1
title: The driver does not change to ATC in track 1
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:30"
play: [driver]
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5722", stock: lint, leaves: true,
    calls: [{station: Fasterholt, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Thyregod}]}
expect:
  omissions: [SSB811 3.4.2]
  stuck: ["5722"]
