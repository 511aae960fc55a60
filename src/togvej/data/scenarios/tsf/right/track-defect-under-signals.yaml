# The track is closed until a technician has restricted it.
format: 1
title: A driver feels a defect in the track
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "9:00"
timetable: trams-follow
events:
  - {time: "7:00", fault: track_defect, at: HED-E2640+600, speed: 30}
expect:
  procedures: [TSF 8.6.2, TSF 27.1]
  acts: [report_observation, block_area, inform_maintenance, restrict_speed, issue_correction, lay_restriction,
    confirm_safe, unblock_area]
  finished: true
