# The area stays blocked, since only those who asked for it can give it back.
format: 1
title: Nobody reports the track clear after a machine has crossed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
play: [staff]
events:
  - {time: "7:00", by: staff, do: request_protection, at: W+2000, load: true}
  - {time: "7:01", by: staff, do: enter_track, at: W+2000, load: true}
expect:
  omissions: [ORS Def.385]
