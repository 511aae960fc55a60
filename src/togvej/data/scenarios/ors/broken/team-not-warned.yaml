# 101 reaches the team 16 s later.
format: 1
title: A lookout sees a train and gives no warning
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06:30"
mode: exam
timetable: lookout
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.60}
expect:
  omissions: [ORS STW.60]
  hazards: [people_in_path]
  stuck: ["101"]
