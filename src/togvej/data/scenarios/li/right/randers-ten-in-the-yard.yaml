# It starts and ends in the shunting area, where 40 km/h would otherwise hold.
format: 1
title: A movement keeps to 10 km/h in Randers 003
layout: randers
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  mz: {length: 120, max_speed: 80, acceleration: 0.3, braking: 0.5, freight: true, electric: false, axles: 24}
trains:
  - {number: "8501", stock: mz, at: Y3+160, facing: up, calls: [{station: Rd003}]}
expect:
  trains: {"8501": {top_speed: 10}}
  finished: true
