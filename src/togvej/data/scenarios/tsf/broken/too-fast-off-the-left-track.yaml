# The limit there is 30.
format: 1
title: A tram runs into a station from the left track at 40 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: left-track
play: [signaller]
events:
  - {time: "7:00", by: signaller, do: block_area, section: KYS-D7380/170}
  - {time: "7:01", by: signaller, do: switch_to_manual, station: ST}
  - {time: "7:03", by: signaller, do: lock_points, points: ST-P2}
  - {time: "7:03", by: signaller, do: lock_points, points: ST-P1}
  - {time: "7:03", by: signaller, do: lock_points, points: ST-P3}
  - {time: "7:03", by: signaller, do: lock_points, points: ST-P4}
  - {time: "7:05", by: signaller, do: order_proceed, train: "12", to: SK-R1}
  - {time: "7:07:50", by: driver, do: drive, train: "12", speed: 38}
expect:
  commands: [done, done, done, done, done, done, done, {outcome: refused, clauses: [TSF 2.1.18]}]
  finished: true
