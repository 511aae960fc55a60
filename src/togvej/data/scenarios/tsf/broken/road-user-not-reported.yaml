# The police hear nothing.
format: 1
title: A car that runs a closed crossing is not reported
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: lapse, clause: TSF 28.4.1}
  - {time: "7:03", fault: road_user, train: "11", road: Ovk1}
expect:
  omissions: [TSF 28.4.1]
  finished: true
