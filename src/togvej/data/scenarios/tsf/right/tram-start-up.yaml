# It keeps to 30 km/h as far as the first balise.
format: 1
title: A tram is started up
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - number: "11"
    stock: tango
    leaves: true
    at: HED-E-50+90
    facing: up
    unprepared: true
    calls: [{station: HE, depart: "7:02"}, {station: MO}]
expect:
  procedures: [TSF 32.1]
  acts: [prepare_train]
  finished: true
