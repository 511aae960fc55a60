# The stations on both sides are under ES while it is done.
format: 1
title: A technician resets a section that a train could not clear
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: axle_counter, section: HED-E2640/80, stays: true}
expect:
  procedures: [TSF 18.4, TSF 22.4.8]
  acts: [reset_axle_counter, order_proceed, inform_maintenance, block_area, engage_emergency_stop, permit_reset,
    reset_on_site, lift_emergency_stop, unblock_area]
  finished: true
