# The next train meets it at full speed.
format: 1
title: A driver says nothing of a defect in the track
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
events:
  - {time: "7:00", fault: lapse, clause: TSF 8.6.2}
  - {time: "7:00", fault: track_defect, at: HED-E2640+600, speed: 30}
expect:
  omissions: [TSF 8.6.2]
  hazards: [overspeed]
  finished: true
