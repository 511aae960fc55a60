# The train needs the other track, and waits for that.
format: 1
title: Points that were bolted are mended at a second visit
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, leaves: true, at: HED-E140+2100, facing: up, calls: [{station: KR, platform: "2"}]}
events:
  - {time: "7:00", fault: trailed_points, points: KR-P1, seen_by: "11"}
expect:
  acts: [report_repair, call_technician, report_repair]
  finished: true
