# The tram goes on only with the signaller's leave.
format: 1
title: No assisting vehicle is near, so a fitter is sent
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: traction, train: "11", outcome: immobile}
expect:
  procedures: [TSF 27.3]
  acts: [request_assistance, block_area, send_fitter, permit_onward]
  finished: true
