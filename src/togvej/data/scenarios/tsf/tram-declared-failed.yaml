# The track is closed and a fitter sent, as for any failed vehicle.
format: 1
title: The signaller declares a tram failed
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
events:
  - {time: "7:02:50", by: signaller, do: declare_failed, train: "11"}
expect:
  commands: [done]
  acts: [send_fitter, permit_onward, unblock_area]
  finished: true
