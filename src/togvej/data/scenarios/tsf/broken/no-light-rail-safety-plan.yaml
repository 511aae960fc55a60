# None has been approved.
format: 1
title: Planned work begins without a safety plan
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:04"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E-50+90, facing: up}
works:
  possessions:
    - id: S1
      from: KYS/7.38U
      to: KYS/9.30U
      start: "7:00"
      end: "7:25"
      job: {safety_plan: false}
events:
  - {time: "7:03", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: refused, clauses: [TSF 22.4.4]}]
