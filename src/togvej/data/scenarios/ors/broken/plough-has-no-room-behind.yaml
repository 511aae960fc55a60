# It could not set back for a run at the drift.
format: 1
title: Snow clearing is permitted with no track kept for the plough
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  plough: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true, plough: true}
trains:
  - {number: "6001", stock: plough, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.617}
  - {time: "7:00", fault: snow, at: W+2200, deep: true}
  - {time: "7:08", by: signaller, do: permit_snow_clearing, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.436]}]
  omissions: [ORS PS.617]
  stuck: ["6001"]
