# 13 is signalled into the block where 11 stands.
format: 1
title: Signalling is not suspended when the interlocking fails
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:12"
timetable: trams-follow
events:
  - {time: "7:00", fault: lapse, clause: TSF 13.1}
  - {time: "7:00", fault: interlocking, station: HE}
  - {time: "7:02:40", fault: traction, train: "11", outcome: immobile}
expect:
  omissions: [TSF 13.1]
  hazards: [conflicting_authorities, collision]
  stuck: ["11", "13"]
