# The word came too late, so the hazard stands.
format: 1
title: A driver who cannot stop short of a failed crossing sounds the horn
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05:30"
timetable: tram-to-the-coast
play: [signaller]
events:
  - {time: "7:00", fault: road, road: Ovk2, misleads: true, shown: false}
  - {time: "7:05:00", by: signaller, do: tell_road_out, train: "11", road: Ovk2}
expect:
  hazards: [open_road]
  acts: [sound_horn]
