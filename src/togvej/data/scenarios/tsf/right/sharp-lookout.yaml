# It keeps to 60 km/h, and reports back.
format: 1
title: A driver is asked to keep a sharp lookout
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, leaves: true, calls: [{station: HE, depart: "7:01"}, {station: KR, dwell: 60}]}
events:
  - {time: "7:00:30", by: signaller, do: order_sharp_lookout, train: "11", to: HED/2.28U}
expect:
  procedures: [TSF 2.1.19]
  acts: [report_back]
  finished: true
