# The power controller does not know that it was seen.
format: 1
title: The notice of an isolation is not signed for
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: isolation-at-750-v
events:
  - {time: "7:00", fault: lapse, clause: TSF 15.4.1}
expect:
  omissions: [TSF 15.4.1]
  finished: true
