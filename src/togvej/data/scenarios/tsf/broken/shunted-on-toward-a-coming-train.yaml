# The first movement passed the exit signal, and the second goes farther.
format: 1
title: A tram is shunted farther out while another comes toward the station
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
  unimog: {length: 8, max_speed: 40, acceleration: 0.5, braking: 0.8, electric: false, work_vehicle: true}
trains:
  - {number: "11", stock: tango, at: HED-E-50+90, facing: up}
  - {number: "12", stock: tango, calls: [{station: KR, depart: "7:04"}, {station: MO, dwell: 300}, {station: HE, platform: "2"}]}
events:
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: HED-E140+10}
  - {time: "7:05", by: shunter, do: plan_shunt, train: "11", until: HED-E140+70}
  - {time: "7:05:30", by: signaller, do: permit_shunt, train: "11"}
expect:
  commands: [done, done, done, {outcome: refused, clauses: [TSF 14.8]}]
  stuck: ["12"]
