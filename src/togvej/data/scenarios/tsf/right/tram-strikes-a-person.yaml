# It stays until the services have finished, and the investigator has passed it.
format: 1
title: A tram strikes a person
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: tram-to-the-coast
events:
  - {time: "7:07:00", fault: impact, train: "11", person: true}
expect:
  procedures: [TSF 28.1, TSF 28.3]
  acts: [emergency_call, call_services, release_access, release_stock, permit_onward, raise_pantographs]
  finished: true
