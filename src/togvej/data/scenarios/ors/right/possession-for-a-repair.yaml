# Nobody planned it, so its safety is planned on site. The work overruns, and leaves a speed limit.
format: 1
title: A possession is planned for a repair
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "9:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:12"
    leaves: true
    calls: [{station: Vestby, depart: "7:12"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", by: possession_manager, do: request_repair_possession, at: W+2000, from: V-3, to: M-1, minutes: 15}
  - {time: "7:08", fault: work_overruns, work: F1, minutes: 10}
  - {time: "7:19", by: trade_supervisor, do: report_work_done, work: F1, speed: 30}
expect:
  procedures: [ORS PS.132, ORS PS.2500, ORS PS.365, ORS PS.2273]
  acts: [plan_possession, assess_safety, start_work, report_overrun, report_work_done, report_limitation,
    restrict_speed, activate_restriction, confirm_restriction]
  finished: true
