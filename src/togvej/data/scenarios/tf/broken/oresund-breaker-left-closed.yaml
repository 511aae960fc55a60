# The train trips, and stops on the bridge.
format: 1
title: The driver runs through the neutral section under power
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
play: [driver]
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
expect:
  omissions: [Assumed Current]
  stuck: ["1021"]
