# The track is given back only when the trade supervisor has said that it is fit for trains.
format: 1
title: Work in a possession is broken off
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: possession-handed-over
events:
  - {time: "7:06", by: work_supervisor, do: break_off_work, work: S1}
expect:
  acts: [break_off_work, report_work_done, request_lifting, finish_lifting]
  finished: true
