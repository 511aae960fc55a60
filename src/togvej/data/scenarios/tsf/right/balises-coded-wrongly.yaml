# The balises are laid again, and checked again.
format: 1
title: The first train finds that ATP does not supervise a restriction
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-in-the-bulletin
events:
  - {time: "7:00", fault: balises, work: H1}
expect:
  acts: [lay_restriction, report_atp_check, lay_restriction, report_atp_check]
  finished: true
