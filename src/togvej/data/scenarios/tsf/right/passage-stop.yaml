# Automatic working is switched off, the points are locked, and the train runs on sight to the next main signal.
format: 1
title: A train is taken past a dark signal
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: signal, marker: HED/2.28U}
expect:
  procedures: [TSF 18.1, TSF 22.4.8]
  acts: [request_authority, block_area, switch_to_manual, lock_points, order_proceed, switch_to_automatic,
    report_repair]
  finished: true
