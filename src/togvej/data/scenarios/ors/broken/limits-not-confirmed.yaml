# The signaller cannot declare the possession established until then.
format: 1
title: A manager without a terminal does not confirm the limits
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: possession-by-phone
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2487}
  - {time: "7:03", by: signaller, do: declare_established, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2488]}]
  omissions: [ORS PS.2487]
