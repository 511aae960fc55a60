# The key is pressed within ten seconds of Dt1.
format: 1
title: The driver acknowledges ATP at each change of alignment
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
play: [driver]
events:
  - {time: "7:05:57", by: driver, do: acknowledge_atp, train: "11"}
  - {time: "7:10:10", by: driver, do: confirm_atp, train: "11"}
expect:
  commands: [done, done]
  procedures: [TSF 32.1.1, TSF 32.1.2]
  interventions: []
  finished: true
