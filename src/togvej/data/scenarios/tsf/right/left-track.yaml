# The left track has no line block, so the run is on Passage Stop.
format: 1
title: A tram runs on the left track past a closed one
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
play: [signaller]
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - number: "12"
    stock: tango
    leaves: true
    at: KYS-U9460+100
    facing: down
    calls: [{station: ST, depart: "7:05"}, {station: SK, platform: "1"}]
events:
  - {time: "7:00", by: signaller, do: block_area, section: KYS-D7380/170}
  - {time: "7:01", by: signaller, do: switch_to_manual, station: ST}
  - {time: "7:02", by: signaller, do: move_points, points: ST-P2, position: normal}
  - {time: "7:02", by: signaller, do: move_points, points: ST-P1, position: normal}
  - {time: "7:03", by: signaller, do: lock_points, points: ST-P2}
  - {time: "7:03", by: signaller, do: lock_points, points: ST-P1}
  - {time: "7:03", by: signaller, do: lock_points, points: ST-P3}
  - {time: "7:03", by: signaller, do: lock_points, points: ST-P4}
  - {time: "7:05", by: signaller, do: order_proceed, train: "12", to: SK-R1}
expect:
  commands: [done, done, done, done, done, done, done, done, done]
  finished: true
  trains: {"12": {top_speed: 40}}
