# So nobody can clear the tram.
format: 1
title: The power controller is not told of a pantograph fault
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 15.5.5}
  - {time: "7:02:40", fault: pantograph, train: "11"}
expect:
  omissions: [TSF 15.5.5]
  stuck: ["11"]
