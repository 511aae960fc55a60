# No help is called.
format: 1
title: A driver raises no alarm after striking a person
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:12"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 28.1}
  - {time: "7:07:00", fault: impact, train: "11", person: true}
expect:
  omissions: [TSF 28.1]
  stuck: ["11"]
