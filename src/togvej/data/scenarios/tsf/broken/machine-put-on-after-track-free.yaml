# The signaller may lift the possession at any moment.
format: 1
title: A machine is put on the rails after the track has been reported free
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: possession-on-the-single-line
play: [possession_manager]
events:
  - {time: "7:00:10", by: possession_manager, do: request_possession, work: S1}
  - {time: "7:02", by: possession_manager, do: write_logbook, work: S1}
  - {time: "7:05", by: possession_manager, do: report_track_free, work: S1}
  - {time: "7:05:02", by: possession_manager, do: put_machine_on_track, work: S1}
expect:
  commands: [done, done, done, {outcome: refused, clauses: [TSF 23.8]}]
  omissions: [TSF 23.3]
