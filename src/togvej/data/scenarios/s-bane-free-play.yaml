format: 1
title: Free play on the S-bane
layout: s-bane
timetable: s-bane-weekday
date: 2026-06-02
start: "5:00"
end: "25:30"
exercise:
  title: {en: Free play on the S-bane, da: Frit spil på S-banen}
  briefing:
    en: The whole weekday runs, from the morning peak on. Nothing goes wrong until the instructor injects a fault.
    da: Hele hverdagen kører fra morgenmyldretiden og frem. Intet går galt, før instruktøren indsætter en fejl.
  opens: "7:00"
  focus: KH
