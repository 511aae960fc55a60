# The person would have heeded it.
format: 1
title: A driver does not sound the horn for a person on the track
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:10"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 10.2.2}
  - {time: "7:06:40", fault: person_on_track, at: GAD-U5000+600, heeds_horn: true}
expect:
  omissions: [TSF 10.2.2]
  stuck: ["11"]
