# The pair is withdrawn at Krydsby, and the track is opened when both are reported in.
format: 1
title: A failed tram-train is pushed in by the next one
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
events:
  - {time: "7:02:40", fault: traction, train: "11", outcome: immobile}
expect:
  procedures: [TSF 27.3, TSF 27.4]
  acts: [request_assistance, block_area, send_assistance, tell_assistant, order_proceed, couple, report_ready_to_tow,
    permit_onward, report_arrived_whole]
