# The police, the investigator and a technician are told.
format: 1
title: A car runs a closed crossing
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:03", fault: road_user, train: "11", road: Ovk1}
expect:
  procedures: [TSF 28.4]
  acts: [report_road, inform_police]
  finished: true
