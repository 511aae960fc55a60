# So the work cannot begin.
format: 1
title: Nobody says that a restriction is missing from the IH
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-missing-from-the-bulletin
events:
  - {time: "7:00", fault: lapse, clause: TSF 19.3}
expect:
  omissions: [TSF 19.3]
  finished: true
