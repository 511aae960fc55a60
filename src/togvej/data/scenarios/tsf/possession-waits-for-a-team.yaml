# The team under a lookout began first, and no plan coordinates the two.
format: 1
title: A possession is declined while another team works there
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:40"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
  unimog: {length: 8, max_speed: 40, acceleration: 0.5, braking: 0.8, electric: false, work_vehicle: true}
trains:
  - {number: "11", stock: tango, at: HED-E-50+90, facing: up}
works:
  possessions:
    - {id: S1, from: HED/2.72D, to: HED/4.92U, start: "7:06", end: "7:25"}
  teams:
    - {id: A1, at: HED-E2640+1000, sight: 420, start: "7:00", end: "7:30"}
expect:
  acts: [decline_possession]
