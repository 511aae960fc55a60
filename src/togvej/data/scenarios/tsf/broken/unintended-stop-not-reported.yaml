# The signaller sees only a tram that stands.
format: 1
title: A driver does not report an unintended stop
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 27.3.1}
  - {time: "7:02:40", fault: traction, train: "11"}
expect:
  omissions: [TSF 27.3.1]
  stuck: ["11"]
