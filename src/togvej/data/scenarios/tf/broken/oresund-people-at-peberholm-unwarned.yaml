# At full speed its driver cannot stop for them.
format: 1
title: A train runs through Peberholm unwarned of people there
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:08"
mode: exam
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 7.3.4}
  - {time: "7:00", fault: person_on_track, at: P2+900}
  - {time: "7:00:10", by: traffic_centre, do: report_people, zone: Peberholm}
expect:
  breaches: [TF 7.3.4]
  omissions: [TF 7.3.4]
  hazards: [people_in_path]
  stuck: ["1021"]
