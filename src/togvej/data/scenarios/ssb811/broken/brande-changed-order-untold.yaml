# The other was due first.
format: 1
title: A train is let in out of turn with no word to the other centre
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:40"
mode: exam
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:06"}, {station: Brande, dwell: 30, depart: "7:12"}, {station: Fasterholt}]}
  - {number: "5722", stock: lint, leaves: true,
    calls: [{station: Fasterholt, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:05"}, {station: Thyregod}]}
events:
  - {time: "7:00", fault: lapse, clause: SSB811 3.1.1}
  - {time: "7:00:30", fault: traction, train: "5722", outcome: immobile, lasts: 600}
expect:
  breaches: [SSB811 3.1.1]
