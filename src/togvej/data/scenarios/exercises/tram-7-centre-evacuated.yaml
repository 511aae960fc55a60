# The morning's whole service is running.
format: 1
title: The control centre is evacuated
layout: letbane
date: 2026-06-02
start: "5:00"
end: "7:00"
timetable: letbane-weekday
events:
  - {time: "6:10:20", fault: centre_alarm, lasts: 420}
exercise:
  grade: 5
  title:
    en: The control centre is evacuated
    da: OCC evakueres
  briefing:
    en: >-
      The morning service is running on all lines, and the fire alarm is about to sound in the control centre. Bring
      the railway to a safe stand before you leave, and start it again when you are back.
    da: >-
      Morgentrafikken kører på alle strækninger, og brandalarmen lyder om lidt i OCC. Bring banen til sikker
      standsning, før du går, og sæt den i gang igen, når du er tilbage.
  opens: "6:10"
  focus: AH
  seats:
    - {role: signaller}
  goals:
    - do: announce_evacuation
      text:
        en: Call all drivers.
        da: Kald alle førere.
    - do: leave_centre
      text:
        en: Hold the exit signals, tell those who must know, and leave.
        da: Hold udkørselssignalerne, underret dem, der skal vide det, og gå.
    - procedure: TSF 28.6
      text:
        en: Come back, and let every train go on.
        da: Kom tilbage, og lad alle tog køre videre.
expect:
  procedures: [TSF 28.6]
  acts: [announce_evacuation, hold_exits, leave_centre, return_to_centre, release_exits]
