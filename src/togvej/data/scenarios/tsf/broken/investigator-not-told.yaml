# Nor is a technician sent.
format: 1
title: The investigator is not told of an incident at a crossing
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 28.4.2}
  - {time: "7:03", fault: road_user, train: "11", road: Ovk1}
expect:
  omissions: [TSF 28.4.2]
  finished: true
