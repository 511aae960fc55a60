# Trains are stopped until the emergency services have been there.
format: 1
title: Someone is on the track at Peberholm
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:45"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:02"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: person_on_track, at: P2+900}
  - {time: "7:00:30", by: staff, do: report_incident, what: person, at: P2+900}
expect:
  procedures: [Assumed Protection]
  finished: true
