# They come in one at a time, and each driver changes level at the platform.
format: 1
title: Two trains cross at Brande
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:30"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "5721", stock: lint, leaves: true,
    calls: [{station: Thyregod, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Fasterholt}]}
  - {number: "5722", stock: lint, leaves: true,
    calls: [{station: Fasterholt, depart: "7:01"}, {station: Brande, dwell: 30, depart: "7:08"}, {station: Thyregod}]}
expect:
  procedures: [SSB811 3.2, SSB811 4.2, SSB811 4.3]
  acts: [ask_for_entry, clear_entry, set_route, report_standing, clear_entry, set_route]
  finished: true
