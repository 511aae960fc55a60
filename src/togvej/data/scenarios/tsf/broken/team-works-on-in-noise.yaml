# It does not clear for the tram.
format: 1
title: A team works on though it cannot hear its lookout
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: lookout-on-the-heath
events:
  - {time: "7:00", fault: lapse, clause: TSF 22.5.7}
  - {time: "7:08", fault: noise, work: A1}
expect:
  omissions: [TSF 22.5.7]
  hazards: [people_in_path]
  stuck: ["11"]
