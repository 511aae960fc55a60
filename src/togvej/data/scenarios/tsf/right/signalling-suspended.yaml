# The train passes both of Krydsby's signals on orders.
format: 1
title: Signalling is suspended for work in the interlocking
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", by: technician, do: request_suspension, station: KR}
expect:
  procedures: [TSF 13.1]
  acts: [suspend_signalling, write_log, order_proceed, order_proceed, permit_restoring, restore_signalling, write_log]
  finished: true
