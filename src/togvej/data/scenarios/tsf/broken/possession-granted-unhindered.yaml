# Automatic working sends 11 toward the team.
format: 1
title: A possession is granted while signals can still lead into it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:14"
timetable: possession-on-the-single-line
mode: exam
play: [signaller]
events:
  - {time: "7:00:10", by: signaller, do: write_log, work: S1}
  - {time: "7:00:30", by: signaller, do: grant_possession, work: S1}
  - {time: "7:00:40", by: signaller, do: write_log, work: S1}
expect:
  commands: [done, {outcome: breach, clauses: [TSF 23.2.2]}, done]
  hazards: [people_in_path]
