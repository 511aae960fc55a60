# The facing points at Midtby lose detection. The train passes them clamped, and a technician mends them.
format: 1
title: Points without detection
layout: crossing-station
date: 2026-06-02
start: "6:59"
end: "8:45"
exercise:
  grade: 3
  title:
    en: Points without detection
    da: Sporskifte uden kontrol
  briefing:
    en: >-
      Train 101 is on its way from Vestby to Midtby, where the points have been giving trouble. The signaller and the
      driver must get the train safely in, whatever happens. The maintenance coordinator and the technician see to any
      repair.
    da: >-
      Tog 101 er på vej fra Vestby til Midtby, hvor sporskifterne har drillet. Trafiklederen og S-baneføreren skal få
      toget sikkert ind, uanset hvad der sker. D&V-koordinatoren og teknikeren sørger for en eventuel fejlretning.
  opens: "7:00"
  focus: Midtby
  seats:
    - {role: signaller}
    - {role: driver, train: "101"}
    - {role: maintenance_coordinator}
    - {role: technician}
  goals:
    - do: call_technician
      text:
        en: Have a technician sent to the fault.
        da: Få en tekniker sendt ud til fejlen.
    - arrives: Midtby
      train: "101"
      text:
        en: Bring train 101 safely to the platform at Midtby.
        da: Før tog 101 sikkert til perron i Midtby.
    - do: report_repair
      text:
        en: Have the points repaired, with the track protected.
        da: Få fejlen rettet, mens sporet er beskyttet.
    - procedure: ORS PS.334
      text:
        en: Log the repair, and open the track again.
        da: Noter fejlretningen i loggen, og åbn sporet igen.
stock:
  sa: {length: 83.78, max_speed: 120, acceleration: 1.3, braking: 1.2, reverse_time: 120}
trains:
  - number: "101"
    stock: sa
    at: W+300
    facing: up
    calls:
      - {station: Vestby, depart: "6:59"}
      - {station: Midtby, arrive: "7:02:20", depart: "7:02:40", dwell: 15}
      - {station: Østby, arrive: "7:06"}
events:
  - {time: "7:00:10", fault: points_detection, points: P1}
expect:
  procedures: [ORS PS.323, ORS PS.405, ORS PS.386, ORS PS.334]
  acts: [call_technician, check_points, report_points, order_clamp, fit_clamp, lock_points, order_proceed,
    permit_repair, report_repair, unlock_points, unblock_area]
  finished: true
