# It stays until the investigator has finished.
format: 1
title: A tram that is under investigation is told to go on
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:50", by: signaller, do: order_stop, train: "11"}
  - {time: "7:04", by: investigator, do: open_investigation, train: "11"}
  - {time: "7:05", by: signaller, do: permit_onward, train: "11"}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 28.5.2]}]
  stuck: ["11"]
