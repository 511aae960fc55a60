# It is the one of 30 km/h that the technician asked for after the first visit.
format: 1
title: The technician never hears that the restriction is active
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: track-defect
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2462}
  - {time: "7:00", fault: track_defect, at: M+200}
expect:
  omissions: [ORS PS.2462]
