# The signaller has not heard that it is back.
format: 1
title: The block is lifted before the power is reported on
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:40"
timetable: isolation-at-750-v
play: [signaller, power_controller]
events:
  - {time: "7:00:05", by: signaller, do: acknowledge_notice, work: K1}
  - {time: "7:00:40", by: power_controller, do: request_switch_off, work: K1}
  - {time: "7:01", by: signaller, do: accept_isolation, work: K1}
  - {time: "7:01:01", by: signaller, do: block_area, work: K1}
  - {time: "7:01:02", by: signaller, do: permit_switch_off, work: K1}
  - {time: "7:01:20", by: signaller, do: write_log, work: K1}
  - {time: "7:01:30", by: power_controller, do: switch_off, work: K1}
  - {time: "7:01:40", by: power_controller, do: report_power_off, work: K1}
  - {time: "7:01:50", by: power_controller, do: permit_earthing, work: K1}
  - {time: "7:30", by: power_controller, do: switch_on, work: K1}
  - {time: "7:30:02", by: signaller, do: unblock_area, work: K1}
  - {time: "7:31", by: power_controller, do: report_power_on, work: K1}
  - {time: "7:31:10", by: signaller, do: write_log, work: K1}
expect:
  commands: [done, done, done, done, done, done, done, done, done, done, {outcome: refused, clauses: [TSF 15.4.4]}, done, done]
  stuck: ["11"]
