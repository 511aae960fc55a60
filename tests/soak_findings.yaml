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
a train with its ATC cut out is signalled toward a shunting area that is in use:
  layout: aalborg
  events:
    - {time: "7:01:59", fault: late_departure, train: 8401, seconds: 130}
    - {time: "7:08:03", fault: track_defect, lasts: 1200, at: HB+6000}
    - {time: "8:04:15", fault: onboard, locks_brake: true, train: 8603}
    - {time: "8:11:23", fault: road, road: 21}
    - {time: "8:24:13", fault: passenger_alarm, train: 8603}
a train with its ATC cut out is derailed:
  layout: brande
  trains: ["5801"]
  events:
    - {time: "7:04:37", fault: onboard, train: 5801}
    - {time: "7:09:57", fault: derailment, lasts: 1200, train: 5801}
a train with its ATC cut out is evacuated:
  layout: brande
  trains: ["8102"]
  events:
    - {time: "7:17:30", fault: onboard, train: 8102}
    - {time: "7:23:30", fault: fire, train: 8102}
a train that was mended at a platform later waits long on the line:
  layout: brande
  events:
    - {time: "7:01:59", fault: late_departure, train: 5801, seconds: 218}
    - {time: "7:04:10", fault: onboard, outcome: cured, train: 5801}
    - {time: "7:07:44", fault: trailed_points, lasts: 1200, points: "02"}
help is called off after it has been sent back over the border:
  layout: oresund
  events:
    - {time: "7:42:59", fault: late_departure, train: 1025, seconds: 10}
    - {time: "7:43:59", fault: late_departure, train: 1024, seconds: 40}
    - {time: "7:50:21", fault: traction, outcome: immobile, train: 1025}
    - {time: "7:56:24", fault: passenger_alarm, train: 44004}
a train on the left track waits for one ahead, and its own track is opened again:
  layout: oresund
  events:
    - {time: "7:15:04", fault: overhead_line, lasts: 1200, at: PA2+150}
    - {time: "7:21:39", fault: brakes, outcome: immobile, train: 42002}
    - {time: "7:23:59", fault: late_departure, train: 1022, seconds: 53}
    - {time: "7:43:59", fault: late_departure, train: 1024, seconds: 368}
the first train after a storm must go by order:
  layout: oresund
  events:
    - {time: "7:38:57", fault: weather, lasts: 1200, actual: 36, effective: 26}
    - {time: "7:43:24", fault: axle_counter, stays: true, section: 10b}
a wire is mended in a section that two segments feed:
  layout: tram-line
  events:
    - {time: "7:10:11", fault: late_departure, train: 202, seconds: 66}
    - {time: "8:14:31", fault: overhead_line, at: ST-L2+20, torn: true}
a crossing fails, and still shows secured, ahead of a shunter who is on the harbour line:
  layout: aalborg
  events:
    - {time: "7:26:14", fault: road, road: 23, misleads: true}
a train is stopped at the platform, short of where it calls:
  layout: brande
  events:
    - {time: "7:05:46", fault: derailment, lasts: 1200, train: 5702}
the assisting train is kept out by one that stands behind the failed train:
  layout: crossing-station
  events:
    - {time: "8:06:36", fault: fire, train: 208}
    - {time: "8:10:04", fault: overhead_line, at: W+1500, torn: true}
    - {time: "8:14:06", fault: axle_counter, stays: true, section: P2}
    - {time: "8:22:43", fault: traction, lasts: 1200, train: 109}
    - {time: "8:26:31", fault: passenger_alarm, outcome: immobile, train: 210}
    - {time: "8:45:22", fault: traction, outcome: cured, train: 212}
a train that came round the assisting one holds its points:
  layout: s-bane
  events:
    - {time: "5:14:59", fault: late_departure, train: 61006, seconds: 142}
    - {time: "5:19:22", fault: onboard, outcome: immobile, train: 61006}
a tram that was mended has lost its turn to the one behind it:
  layout: tram-line
  events:
    - {time: "7:50:27", fault: passenger_alarm, outcome: defective, train: 105}
a shunting move whose brake is released while a technician is at the points ahead:
  layout: aalborg
  events:
    - {time: "07:44:59", fault: late_departure, train: 8603, seconds: 277}
    - {time: "07:47:53", fault: delay, lasts: 1200, train: 8603}
    - {time: "07:58:31", fault: trailed_points, points: 107}
    - {time: "07:58:52", fault: radio, lasts: 1200, train: 8401}
    - {time: "08:57:08", fault: onboard, train: 8502}
a train that is promised the way into Brande while a failed one stands in its track:
  layout: brande
  events:
    - {time: "07:07:56", fault: late_departure, train: 5801, seconds: 403}
    - {time: "07:10:30", fault: fire, train: 5801}
    - {time: "07:39:01", fault: passenger_alarm, outcome: immobile, train: 5704}
a freight train with no call at Brande is stopped on its way in:
  layout: brande
  events:
    - {time: "07:14:52", fault: trailed_points, lasts: 1200, points: N101}
a route is left set for a train that has derailed at its signal:
  layout: brande
  events:
    - {time: "07:07:50", fault: derailment, lasts: 1200, train: 5801}
the nearest help would have to cross Brande on the wrong track:
  layout: brande
  events:
    - {time: "08:20:03", fault: traction, outcome: defective, train: 8104}
    - {time: "08:36:06", fault: impact, outcome: immobile, train: 5807}
a gale rises while a train stands at faulty points beyond the last signal before the bridge:
  layout: oresund
  events:
    - {time: "07:17:13", fault: trailed_points, points: 402}
    - {time: "07:30:37", fault: weather, lasts: 1200, actual: 36, effective: 26}
the fault clears after points have been locked for an order:
  layout: brande
  events:
    - {time: "07:05:59", fault: points_detection, points: N101}
    - {time: "07:06:50", fault: axle_counter, section: 1W/100}
