# The bar is overridden.
format: 1
title: A tram is routed under dead wire
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: isolation-at-750-v
events:
  - {time: "7:14", by: signaller, do: set_route, from: KR-1U, to: HED/4.92U, bypass: true}
expect:
  commands: [{outcome: refused, clauses: [TSF 15.4.4]}]
  finished: true
