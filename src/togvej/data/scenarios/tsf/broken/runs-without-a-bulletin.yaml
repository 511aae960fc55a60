# The tram meets a restriction of 15 km/h at line speed.
format: 1
title: A driver without the IH says nothing
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: driver-without-a-bulletin
events:
  - {time: "7:00", fault: lapse, clause: TSF 19.2}
  - {time: "7:09", fault: no_bulletin, train: "11"}
expect:
  omissions: [TSF 19.2]
  hazards: [overspeed]
  finished: true
