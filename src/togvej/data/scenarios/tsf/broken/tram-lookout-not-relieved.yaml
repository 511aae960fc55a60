# Attention does not last.
format: 1
title: A lookout is not relieved within the hour
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:15"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E-50+90, facing: up}
works:
  teams:
    - {id: A1, at: HED-E2640+700, sight: 420, start: "7:00", end: "8:30"}
events:
  - {time: "7:00", fault: lapse, clause: TSF 22.5.6}
expect:
  omissions: [TSF 22.5.6]
