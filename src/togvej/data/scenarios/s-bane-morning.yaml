# Nobody plays. The failed train is brought to a platform and mended, and trains pass the points on written orders
# until a technician has been.
format: 1
title: A morning on the S-bane, with a failed train and failed points
layout: s-bane
timetable: s-bane-weekday
date: 2026-06-02
start: "5:00"
end: "9:30"
note: The timetable is the schematic weekday's. The two faults are invented.
events:
  - {time: "7:03", fault: onboard, train: "11023"}
  - {time: "7:10", fault: points_detection, points: SAM-P1}
expect:
  procedures: [ORS PS.428, ORS PS.581, ORS PS.386, ORS PS.405, ORS PS.323, ORS PS.334]
  trains:
    "11023": {status: finished, cancelled: true}
