# RM allows 25 km/h, and 40 once that is confirmed. The order itself says 20.
format: 1
title: A driver on a written order drives too fast
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1400, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:30", by: signaller, do: order_proceed, train: "101", to: M-1, speed: 20}
  - {time: "7:01", by: driver, do: drive, train: "101", speed: 24}
  - {time: "7:01", by: driver, do: drive, train: "101", speed: 30}
  - {time: "7:01", by: driver, do: confirm_rm40, train: "101"}
  - {time: "7:01", by: driver, do: drive, train: "101", speed: 45}
expect:
  commands:
    - done
    - {outcome: refused, clauses: [ORS Def.481]}
    - {outcome: refused, clauses: [ORS Def.481, ORS Def.12]}
    - done
    - {outcome: refused, clauses: [ORS Def.481, ORS Def.389]}
