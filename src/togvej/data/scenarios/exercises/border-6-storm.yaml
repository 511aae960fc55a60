# The storm drops to level 4 after six minutes, which electric trains can cross in.
format: 1
title: A storm, and the restart
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:50"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, enters: "7:03",
    calls: [{station: Lernacken, depart: "7:04"}, {station: Kastrup}]}
events:
  - {time: "7:00", fault: weather, actual: 35}
  - {time: "7:06", fault: weather, actual: 28}
exercise:
  grade: 5
  title:
    en: A storm, and the restart
    da: Storm og genoptagelse af driften
  briefing:
    en: >-
      A storm closes the bridge, and later eases. As the traffic centre, tell both control centres of each change in
      the wind. As the dispatcher, agree with the station master where trains wait. Before 1021 goes first over the
      bridge, give its driver the speed for the wind and an order to run on sight.
    da: >-
      En storm lukker broen og løjer senere af. Som trafikcenter skal du melde hver ændring i vinden til begge
      trafikstyringscentre. Som tågklarerare skal du aftale med stationsbestyreren, hvor togene venter. Før 1021 kører
      først over broen, skal lokomotivføreren have hastigheden for vinden og ordre om at køre på sigt.
  focus: Peberholm
  seats:
    - {role: dispatcher}
    - {role: station_master}
    - {role: traffic_centre}
  goals:
    - do: report_weather
      text:
        en: Report the storm.
        da: Meld stormen.
    - do: agree_traffic
      text:
        en: Agree that trains wait at the ends of the link.
        da: Aftal, at togene venter før forbindelsen.
    - do: tell_wind_speed
      train: "1021"
      seats: [{role: dispatcher}]
      text:
        en: Give 1021 its speed on the bridge.
        da: Giv 1021 hastigheden på broen.
    - do: order_caution
      train: "1021"
      seats: [{role: dispatcher}]
      text:
        en: Have the first train run on sight.
        da: Lad det første tog køre på sigt.
    - arrives: Kastrup
      train: "1021"
      text:
        en: Bring 1021 to Kastrup.
        da: Før 1021 til Kastrup.
expect:
  procedures: [TF 7.3.3, TF 7.2]
  acts: [report_weather, agree_traffic, tell_wind_speed, order_caution]
  finished: true
