# Each once ended in a hazard or a stuck train. The trains are those of the soak on that layout.
an ICI unit fails before its run has begun:
  layout: depot-junction
  events:
    - {time: "8:17:31", fault: onboard, lasts: 1200, train: 6003}
a tram catches fire while the centre is empty:
  layout: tram-line
  events:
    - {time: "8:29:11", fault: centre_alarm, lasts: 1200}
    - {time: "8:35:17", fault: fire, train: 210}
a train stops beyond where it reported its fire:
  layout: brabrand
  events:
    - {time: "7:10:36", fault: fire, train: 3401}
a train is to be withdrawn, at a platform where it cannot end:
  layout: randers
  events:
    - {time: "7:12:54", fault: impact, outcome: limited, train: 8301}
a fault that a tram can run with outlasts one that stopped it:
  layout: tram-line
  events:
    - {time: "7:48:07", fault: pantograph, lasts: 1200, train: 206}
    - {time: "8:10:58", fault: dead_man, lasts: 1200, train: 107}
    - {time: "8:11:58", fault: display, outcome: limited, train: 107}
a tram with failed brakes is towed:
  layout: tram-line
  events:
    - {time: "7:58:00", fault: brakes, outcome: immobile, train: 206}
a restriction is laid just inside ETCS, ahead of a driver who has set out:
  layout: brabrand
  events:
    - {time: "8:34:14", fault: track_defect, at: X2+200}
a failed train is mended as help comes from ahead:
  layout: brabrand
  events:
    - {time: "7:40:15", fault: trailed_points, points: 203}
    - {time: "7:49:33", fault: traction, outcome: immobile, train: 3405}
