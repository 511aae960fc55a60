# The scenario ends it in June. A route that it forbade is then no breach.
format: 1
title: After its last day the supplement binds nobody
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:30"
layers:
  - {id: SSB811, kind: ssb, from: 2022-03-01, until: 2022-06-30}
events:
  - {time: "7:01", by: signaller, do: set_route, from: Bb-001, to: U-2}
expect:
  commands:
    - done
