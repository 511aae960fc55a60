# Nothing can lift this bar, and the train is sent all the same.
format: 1
title: A wagon with 1,001 kg of explosive is sent into the tunnel
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  heavy: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "0082", rid_class: "1.1", wagon: "6", net_kg: 1001}}
trains:
  - {number: "44002", stock: heavy, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.3.3.1}
expect:
  breaches: [TF 3.3.3.1]
