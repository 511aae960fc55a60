- topic: {en: Assumed speeds, da: Antagne hastigheder}
  clauses:
    - id: "Sight"
      roles: [driver]
      en: "Assumed: running on sight is at no more than 40 km/h."
      da: "Antaget: Kørsel på sigt sker med højst 40 km/t."
    - id: "Caution"
      roles: [driver]
      en: "Assumed: a sharp lookout, and running with caution, mean no more than 60 km/h."
      da: "Antaget: Skærpet udkig og forsigtig kørsel betyder højst 60 km/t."
    - id: "Points"
      roles: [driver]
      en: "Assumed: faulty points are passed at no more than 15 km/h."
      da: "Antaget: Fejlramte sporskifter passeres med højst 15 km/t."
    - id: "Unsupervised"
      roles: [driver]
      en: "Assumed: a train whose train protection is cut out runs at no more than 70 km/h."
      da: "Antaget: Et tog med udkoblet togkontrolanlæg kører højst 70 km/t."
    - id: "Pulled"
      roles: [driver]
      en: "Assumed: a failed train is pulled at no more than 30 km/h."
      da: "Antaget: Et nedbrudt tog trækkes med højst 30 km/t."
    - id: "Pushed"
      roles: [driver]
      en: "Assumed: a failed train is pushed at no more than 15 km/h."
      da: "Antaget: Et nedbrudt tog skubbes med højst 15 km/t."

- topic: {en: Assumed running, da: Antaget kørsel}
  clauses:
    - id: "Driving"
      roles: [driver]
      en: "Assumed: a driver keeps to every speed, stops where the authority ends, and waits when told to. A crossing that is not secured is passed at 10 km/h."
      da: "Antaget: Lokomotivføreren overholder alle hastigheder, standser, hvor tilladelsen ender, og venter efter ordre. En ikke sikret overkørsel passeres med 10 km/t."
    - id: "Messages"
      roles: [signaller, station_master, dispatcher, driver]
      title: {en: "Safety messages", da: "Sikkerhedsmeldinger"}
      en: "Assumed: both parties say who they are, and a safety message is read back and confirmed. A telephone replaces a failed radio."
      da: "Antaget: Begge parter siger, hvem de er, og en sikkerhedsmelding gentages og bekræftes. En telefon erstatter en fejlramt radio."
    - id: "Routes"
      roles: [signaller, station_master, dispatcher]
      title: {en: "Setting routes", da: "Togvejsindstilling"}
      en: "Assumed: a centre sets the routes that do not set themselves, and warns a driver before putting a signal back."
      da: "Antaget: Centralen stiller de togveje, der ikke stiller sig selv, og varsler lokomotivføreren, før et signal sættes på stop."
    - id: "Passage"
      roles: [signaller, station_master, dispatcher, driver]
      title: {en: "Passing a signal at Stop", da: "Passage af et signal på stop"}
      en: "Assumed: a signal at Stop is passed on an order from its own centre, one signal at a time and on sight, with the way clear and the points secured."
      da: "Antaget: Et signal på stop passeres efter ordre fra dets egen central, ét signal ad gangen og på sigt, med vejen fri og sporskifterne sikret."
    - id: "Level"
      roles: [driver]
      title: {en: "Changing level", da: "Skift af level"}
      en: "Assumed: where two systems have no link, the driver changes level at rest and, under ETCS, presses start."
      da: "Antaget: Hvor to systemer er uden afhængighed, skifter lokomotivføreren level i stilstand og trykker under ETCS på start."
    - id: "Shunting"
      roles: [shunter, driver, signaller, station_master, dispatcher]
      title: {en: "Shunting", da: "Rangering"}
      en: "Assumed: shunting is at no more than 40 km/h, with a briefed driver, a set way, and the centre's leave on signalled track."
      da: "Antaget: Der rangeres med højst 40 km/t, med instrueret lokomotivfører, indstillet vej og centralens tilladelse på signalstyret spor."
    - id: "Crossings"
      roles: [driver, signaller, station_master, dispatcher]
      title: {en: "Faulty level crossings", da: "Fejlramte overkørsler"}
      en: "Assumed: a train stops at a crossing that is not secured, crosses with care and reports it, and the centre sends for a technician."
      da: "Antaget: Et tog standser ved en ikke sikret overkørsel, passerer forsigtigt og melder det, og centralen tilkalder en tekniker."

- topic: {en: Assumed handling of faults and works, da: Antaget håndtering af fejl og arbejder}
  clauses:
    - id: "Failure"
      roles: [driver, signaller, station_master, dispatcher]
      title: {en: "Faults in trains", da: "Fejl på tog"}
      en: "Assumed: a driver reports a fault, and the train goes on, is withdrawn or is towed. It may run on with its train protection cut out."
      da: "Antaget: Lokomotivføreren melder en fejl, og toget kører videre, tages ud eller bugseres. Det må fortsætte med udkoblet togkontrolanlæg."
    - id: "Protection"
      roles: [signaller, station_master, dispatcher, driver]
      title: {en: "Dangers and closed track", da: "Fare og spærret spor"}
      en: "Assumed: trains are stopped and the track is closed for a danger, an evacuation or people at work, until it is reported safe."
      da: "Antaget: Tog standses, og sporet spærres ved fare, evakuering eller folk i sporet, til det er meldt sikkert."
    - id: "Repair"
      roles: [technician, signaller, station_master, dispatcher]
      title: {en: "Repairs", da: "Fejlretning"}
      en: "Assumed: a technician comes in 20 minutes, has the track closed if need be, and mends the fault in 8."
      da: "Antaget: En tekniker kommer på 20 minutter, får om nødvendigt sporet spærret og retter fejlen på 8."
    - id: "Power"
      roles: [power_controller, signaller, station_master, dispatcher]
      title: {en: "Traction current", da: "Kørestrøm"}
      en: "Assumed: the power controller switches the overhead line off and on by agreement with the centre, or at once in an emergency."
      da: "Antaget: Koblingslederen ud- og indkobler køreledningen efter aftale med centralen eller straks i en nødsituation."
    - id: "Possession"
      roles: [possession_manager, signaller, station_master, dispatcher]
      title: {en: "Possessions", da: "Sporspærringer"}
      en: "Assumed: a possession is granted on empty, blocked track, and marked before work starts. Only vehicles that its leader admits go in, and it is lifted when reported clear."
      da: "Antaget: En sporspærring gives på frit, spærret spor og afmærkes før arbejdet. Kun køretøjer, som lederen tillader, kører ind, og den ophæves, når sporet er meldt frit."
    - id: "Restriction"
      roles: [signaller, station_master, dispatcher, technician]
      title: {en: "Speed restrictions", da: "Hastighedsnedsættelser"}
      en: "Assumed: a speed restriction is made known, laid when no unwarned train is on its way over it, and taken up when it ends."
      da: "Antaget: En hastighedsnedsættelse bekendtgøres, etableres, når intet uvarslet tog er på vej over den, og fjernes, når den udløber."
    - id: "Current"
      roles: [driver]
      title: {en: "Changing traction current", da: "Skift af kørestrøm"}
      en: "Assumed: the driver changes system at a neutral section. A train that is still set for the old current a minute later trips."
      da: "Antaget: Lokomotivføreren skifter system ved en neutralsektion. Et tog, der et minut senere stadig står til den gamle strøm, kobler ud."
