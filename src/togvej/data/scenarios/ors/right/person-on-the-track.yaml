# The emergency call slows the other train. The emergency services get a protected area, and take the person away.
format: 1
title: A person on the track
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
  - number: "102"
    stock: unit
    at: E+2700
    facing: down
    leaves: true
    calls: [{station: Østby}, {station: Midtby}, {station: Vestby}]
events:
  - {time: "7:00", fault: person_on_track, at: W+2000}
expect:
  procedures: [ORS PS.827, ORS PS.737, ORS PS.699, ORS PS.712, ORS PS.962, ORS PS.970]
  acts: [stop_train, emergency_call, slow_down, call_services, request_access, confirm_protection, release_access,
    unblock_area]
  finished: true
