# The power may go at any moment.
format: 1
title: The block is lifted after leave to switch off has been given
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: isolation-at-750-v
play: [signaller]
events:
  - {time: "7:00:05", by: signaller, do: acknowledge_notice, work: K1}
  - {time: "7:01", by: signaller, do: accept_isolation, work: K1}
  - {time: "7:01:01", by: signaller, do: block_area, work: K1}
  - {time: "7:01:02", by: signaller, do: permit_switch_off, work: K1}
  - {time: "7:01:06", by: signaller, do: unblock_area, work: K1}
  - {time: "7:01:20", by: signaller, do: write_log, work: K1}
expect:
  commands: [done, done, done, done, {outcome: refused, clauses: [TSF 15.4.4]}, done]
  stuck: ["11"]
