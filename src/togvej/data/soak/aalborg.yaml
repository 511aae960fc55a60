format: 1
title: Freight to the harbour and back
layout: aalborg
date: 2023-06-01
start: "7:00"
end: "9:00"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8401", stock: mz, leaves: true,
    calls: [{station: Aalborg, depart: "7:02"}, {station: Havnen}]}
  - {number: "8502", stock: mz, leaves: true,
    calls: [{station: Havnen, depart: "8:00"}, {station: Aalborg}]}
  - {number: "8601", stock: mz, leaves: true, repeat: {every: 1800, count: 2},
    calls: [{station: Aalborg, depart: "7:15"}, {station: Godsbanen}]}
