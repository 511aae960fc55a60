# Nobody knows that the radio is dead until the signaller calls.
format: 1
title: The signaller gets no answer, and rings the driver
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: radio, train: "101", noticed: false}
  - {time: "7:00:20", by: signaller, do: ask_to_observe, train: "101", to: M-1}
  - {time: "7:02", by: signaller, do: ask_to_observe, train: "101", to: M-3}
expect:
  commands: [rejected, done]
  procedures: [ORS PS.657]
  acts: [request_phone_number, give_phone_number, phone_driver]
  finished: true
