# It has no call at Mosen, so its doors have not been released.
format: 1
title: A tram that stands beside a platform without calling is set back
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
play: [signaller]
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {stock: tango, number: "11", at: HED-E140+900, facing: up, calls: [{station: KR}]}
events:
  - {time: "7:00", by: signaller, do: order_stop, train: "11"}
  - {time: "7:01", by: signaller, do: switch_to_manual, station: HE}
  - {time: "7:02", by: signaller, do: order_proceed, train: "11", to: HED/0.22D, reverse: true}
expect:
  commands: [done, done, done]
  stuck: ["11"]
