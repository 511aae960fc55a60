# The break must be 15.
format: 1
title: A lookout is put back on watch after 14 minutes
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:26"
timetable: lookout
events:
  - {time: "7:10", by: work_supervisor, do: post_lookout, work: A1, person: Kjær}
  - {time: "7:24", by: work_supervisor, do: post_lookout, work: A1, person: Juhl}
  - {time: "7:25", by: work_supervisor, do: post_lookout, work: A1, person: Juhl}
expect:
  commands: [done, {outcome: refused, clauses: [ORS STW.65]}, done]
