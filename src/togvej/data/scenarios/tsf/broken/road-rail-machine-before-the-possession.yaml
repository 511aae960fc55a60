# No axle counter would see it.
format: 1
title: A road-rail machine is put on the rails before the possession is granted
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: possession-on-the-single-line
events:
  - {time: "7:00:25", by: possession_manager, do: put_machine_on_track, work: S1}
expect:
  commands: [{outcome: refused, clauses: [TSF 24.3]}]
  finished: true
