format: 1
title: Free play on the Øresund link
layout: oresund
timetable: oresund-weekday
date: 2023-06-01
start: "7:00"
end: "8:20"
exercise:
  title: {en: Free play on the Øresund link, da: Frit spil på Øresundsforbindelsen}
  briefing:
    en: >-
      An hour of passenger trains and freight, with a control centre on each side of the border. Nothing goes wrong
      until the instructor injects a fault.
    da: >-
      En time med person- og godstog og et trafikstyringscenter på hver side af grænsen. Intet går galt, før
      instruktøren indsætter en fejl.
  focus: Peberholm
  seats:
    - {role: station_master}
    - {role: dispatcher}
