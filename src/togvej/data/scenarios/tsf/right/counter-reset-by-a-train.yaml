# The reset takes effect when 11 has run through on Passage Stop.
format: 1
title: A section that shows occupied is reset, and cleared by a train
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: axle_counter, section: HED-E2640/80}
expect:
  procedures: [TSF 18.4]
  acts: [establish_occupancy, reset_axle_counter, order_proceed]
  finished: true
