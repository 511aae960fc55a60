# H1 is over at 7:30, and the system should then show the 80 km/h of H2.
format: 1
title: A restriction that is over stays on top of another
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
works:
  restrictions:
    - {id: H1, from: W+1800, to: W+2200, speed: 30, start: "7:00", end: "7:30"}
    - {id: H2, from: W+1000, to: W+2500, speed: 80, start: "7:00"}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2281}
expect:
  omissions: [ORS PS.2281]
