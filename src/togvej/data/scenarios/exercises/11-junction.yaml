# The facing points where the Frederikssund line leaves Valby lose detection, with trains due for both lines.
format: 1
title: Trouble at the junction
layout: s-bane
timetable: s-bane-weekday
date: 2026-06-02
start: "5:00"
end: "8:15"
exercise:
  grade: 5
  title:
    en: Trouble at the junction
    da: Fejl ved forgreningen
  briefing:
    en: >-
      It is the morning peak at Valby, where the lines to Høje Taastrup and Frederikssund part. Train 41019, on line C,
      is running in, and train 21017, on line B, follows it. Keep both lines moving, and have any fault put right.
    da: >-
      Det er morgenmyldretid i Valby, hvor banerne mod Høje Taastrup og Frederikssund skilles. Tog 41019 på linje C er
      på vej ind, og tog 21017 på linje B følger efter. Hold begge baner i gang, og få eventuelle fejl rettet.
  opens: "7:00:30"
  focus: VAL
  seats:
    - {role: signaller}
    - {role: driver, train: "41019"}
    - {role: maintenance_coordinator}
    - {role: technician}
  goals:
    - do: call_technician
      text:
        en: Have a technician sent to the fault.
        da: Få en tekniker sendt ud til fejlen.
    - arrives: FL
      train: "41019"
      text:
        en: Get train 41019 through the junction to Flintholm.
        da: Få tog 41019 gennem forgreningen til Flintholm.
    - arrives: DAH
      train: "21017"
      text:
        en: Get train 21017 through the junction to Danshøj.
        da: Få tog 21017 gennem forgreningen til Danshøj.
    - procedure: ORS PS.334
      text:
        en: Protect the repair, and open the junction again.
        da: Beskyt fejlretningen, og åbn forgreningen igen.
events:
  - {time: "7:00:40", fault: points_detection, points: FRS-P1}
expect:
  procedures: [ORS PS.323, ORS PS.405, ORS PS.386, ORS PS.334]
  acts: [call_technician, check_points, fit_clamp, order_proceed, permit_repair, report_repair, unblock_area]
  trains:
    "41019": {status: finished}
    "21017": {status: finished}
