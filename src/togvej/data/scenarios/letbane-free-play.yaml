format: 1
title: Free play on Aarhus Letbane
layout: letbane
timetable: letbane-weekday
date: 2026-06-02
start: "5:00"
end: "25:30"
exercise:
  title: {en: Free play on Aarhus Letbane, da: Frit spil på Aarhus Letbane}
  briefing:
    en: The whole weekday runs, from the morning on. Nothing goes wrong until the instructor injects a fault.
    da: Hele hverdagen kører fra morgenen og frem. Intet går galt, før instruktøren indsætter en fejl.
  opens: "7:00"
  focus: AH
