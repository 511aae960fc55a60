# Nobody else knows of it.
format: 1
title: A dark street signal is not reported at the next stop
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
    calls: [{station: PO, platform: "1", depart: "7:01"}, {station: TO, dwell: 120}, {station: HA}]
events:
  - {time: "7:00", fault: lapse, clause: TSF 5.7}
  - {time: "7:00", fault: road, road: Gade1, shown: false}
expect:
  omissions: [TSF 5.7]
  finished: true
