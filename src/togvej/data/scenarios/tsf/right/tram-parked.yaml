# It stands between two exit signals, and the signaller has agreed.
format: 1
title: A tram is left at a station
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E2360+180, facing: up}
events:
  - {time: "7:01", by: driver, do: request_parking, train: "11"}
expect:
  procedures: [TSF 2.1.9]
  acts: [permit_parking, secure_stock]
