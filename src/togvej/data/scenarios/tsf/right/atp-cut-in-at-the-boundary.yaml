# The tram waits at the boundary for a fitter.
format: 1
title: ATP that was cut out in the street is cut in before the signals begin
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: tram-to-the-coast
events:
  - {time: "7:08:30", fault: onboard, train: "11"}
expect:
  procedures: [TSF 32.5]
  acts: [permit_cut_out, cut_out, send_fitter, cut_in]
  finished: true
