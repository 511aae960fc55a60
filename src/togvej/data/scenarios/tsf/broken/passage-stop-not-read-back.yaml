# Nobody checks what the driver heard.
format: 1
title: A Passage Stop is not read back
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: signal, marker: HED/2.28U}
  - {time: "7:04:40", by: signaller, do: order_proceed, train: "11", to: KR-1U, read_back: false}
expect:
  commands: [{outcome: refused, clauses: [TSF 12.1]}]
  finished: true
