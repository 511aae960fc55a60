# A southbound train catches fire between Svanemøllen and Nordhavn, and is evacuated with both tracks protected.
format: 1
title: Fire on board
layout: s-bane
timetable: s-bane-weekday
date: 2026-06-02
start: "5:00"
end: "8:15"
exercise:
  grade: 5
  title:
    en: Fire on board
    da: Brand i toget
  briefing:
    en: >-
      It is the morning peak, and train 21019, on line B, has just left Svanemøllen for Nordhavn, full of passengers.
      Trains follow each other closely on both tracks. If people have to go on to the track, nothing may be moving near
      them.
    da: >-
      Det er morgenmyldretid, og tog 21019 på linje B er netop kørt fra Svanemøllen mod Nordhavn fyldt med passagerer.
      Togene kører tæt i begge spor. Hvis nogen skal ud i sporet, må intet køre i nærheden af dem.
  opens: "7:00:10"
  focus: NHT
  seats:
    - {role: signaller}
    - {role: driver, train: "21019"}
    - {role: coordination_group}
  goals:
    - do: emergency_call
      train: "21019"
      text:
        en: Raise the alarm if anyone is in danger.
        da: Slå alarm, hvis nogen er i fare.
    - do: call_services
      text:
        en: Answer the emergency call, and call the emergency services.
        da: Besvar nødopkaldet, og tilkald beredskaberne.
    - do: permit_evacuation
      train: "21019"
      text:
        en: Protect both tracks, and permit the evacuation.
        da: Beskyt begge spor, og tillad evakueringen.
    - do: report_evacuated
      seats: [{role: signaller}, {role: driver, train: "21019"}]
      train: "21019"
      text:
        en: Get everyone out of the train and off the track.
        da: Få alle ud af toget og væk fra sporet.
    - arrives: NHT
      train: "51021"
      text:
        en: Open the line, and get the next train, 51021, to Nordhavn.
        da: Åbn strækningen, og få det næste tog, 51021, frem til Nordhavn.
events:
  - {time: "7:00:20", fault: fire, train: "21019"}
expect:
  procedures: [ORS PS.721, ORS PS.737, ORS PS.699, ORS PS.712, ORS PS.962]
  acts: [emergency_call, call_services, request_evacuation, permit_evacuation, evacuate, report_evacuated,
    unblock_area]
  trains:
    "21019": {cancelled: true}
    "51021": {status: finished, cancelled: false}
