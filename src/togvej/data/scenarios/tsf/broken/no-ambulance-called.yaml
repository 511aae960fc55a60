# Nor is the track closed.
format: 1
title: The signaller calls no help to an accident
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:12"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 28.2}
  - {time: "7:07:00", fault: impact, train: "11", person: true}
expect:
  omissions: [TSF 28.2]
  stuck: ["11"]
