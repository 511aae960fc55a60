# That is too late, so the duty stands and is met.
format: 1
title: A tram without a display is withdrawn at its first station
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: display, train: "11"}
  - {time: "7:03:01", by: signaller, do: take_out_of_service, train: "11", after_trip: true}
expect:
  commands: [done]
  acts: [take_out_of_service, take_out_of_service, report_arrived_whole]
