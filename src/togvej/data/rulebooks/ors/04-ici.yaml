- procedure: PS.996
  en: Preparing an ICI vehicle
  da: Klargøring af ICI-køretøj
  clauses:
    - id: PS.999
      roles: [operator]
      reference: true
      en: The operator must provide its own procedure for making an ICI vehicle safe and ready; that is not public, so nothing is run.
      da: Jernbanevirksomheden skal have sin egen procedure for klargøring af ICI-køretøjer; den er ikke offentlig, så intet simuleres.
    - id: PS.1000
      roles: [driver]
      en: Prepare the vehicle as prescribed, see that the ICI self-test is done, and judge whether it is safe and ready; in normal service that requires ICI to be fitted.
      da: Klargør køretøjet som foreskrevet, sørg for ICI-selvtesten, og vurder, om det er sikkert og klar; i normal drift kræver det, at køretøjet har ICI.
    - id: PS.1001
      roles: [driver]
      en: When ready, use the procedure for leaving a possession or shunting area if you are in one; elsewhere, shunt in the interlocked area to where you can enter service.
      da: Når køretøjet er klar, så brug proceduren for udkørsel af sporspærring eller rangerområde; står du andetsteds, så ranger hen, hvor det kan indgå i drift.
    - id: PS.1002
      roles: [driver]
      en: When ready and outside a possession or shunting area, or at its exit, fill in part A of the ICI request form and call the signaller to plan the run.
      da: Er du klar og ude af eller ved udgangen af sporspærring eller rangerområde, så udfyld del A af ICI-anmodningen, og kald trafiklederen for at planlægge kørslen.

- procedure: PS.2252
  en: Brake test
  da: Bremseprøve
  clauses:
    - id: PS.2255
      roles: [operator, ici_preparer]
      en: Test the brakes of the whole train, and keep it within 835 m and 2500 t, and under 400 m in setting R.
      da: Bremseprøv hele toget, og hold det inden for 835 m og 2500 t, og under 400 m i stilling R.
    - id: PS.2256
      roles: [driver]
      en: Make sure the brakes are set to G if the ICI train is longer than 600 m or heavier than 800 t.
      da: Sørg for, at bremserne står i G, hvis ICI-toget er længere end 600 m eller tungere end 800 t.

- procedure: PS.2258
  en: Brake sheet
  da: Bremseseddel
  clauses:
    - id: PS.2261
      roles: [operator, ici_preparer]
      en: Give the driver a brake sheet with weight, length, brake weight, setting, percentage, top speed and the run that it holds for.
      da: Giv føreren en bremseseddel med vægt, længde, bremsevægt, indstilling, procent, højeste hastighed og den kørsel, den gælder for.
    - id: PS.2262
      roles: [driver]
      en: Check that the brake sheet is correctly filled in, and keep to its restrictions throughout the run.
      da: Kontroller, at bremsesedlen er rigtigt udfyldt, og overhold dens restriktioner på hele turen.

- procedure: PS.2265
  en: Carrying dangerous goods
  da: Transport af farligt gods
  clauses:
    - id: PS.2268
      roles: [operator]
      en: Give the driver papers on where the dangerous goods are, with their UN numbers and RID class.
      da: Giv føreren papirer på det farlige gods med placering, UN-numre og RID-klasse.
    - id: PS.2270
      roles: [driver]
      en: See that any dangerous goods are entered on form A.
      da: Sørg for, at farligt gods står anført på blanket A.

- procedure: PS.1005
  en: Planning an ICI vehicle's timetable
  da: Planlægning af køreplan for ICI-køretøj
  clauses:
    - id: PS.1008
      roles: [driver]
      en: Fill in part A of the ICI request form, including any need to run round or shunt in the interlocked area, and pass it to the signaller.
      da: Udfyld del A af ICI-anmodningen, også med eventuelt behov for omløb eller rangering i teknisk sikret område, og giv den videre til trafiklederen.
    - id: PS.1009
      roles: [signaller]
      en: Take down part A of the ICI request form as the driver dictates it.
      da: Skriv del A af ICI-anmodningen ned efter S-baneførerens diktat.
    - id: PS.1010
      roles: [signaller]
      en: If the run enters another signaller's area, agree it with that signaller.
      da: Går kørslen ind i en anden trafikleders område, så aftal den med vedkommende.
    - id: PS.2185
      roles: [signaller]
      en: If a timetable can control the run, draw one up, test it and adjust it as needed.
      da: Kan en køreplan styre kørslen, så udarbejd den, afprøv den, og ret den til efter behov.
    - id: PS.1012
      roles: [signaller]
      en: If you work the run by hand, attach the vehicle's fixed ICI id to the track indication where it stands.
      da: Styrer du kørslen manuelt, så knyt køretøjets faste ICI-id til sporindikeringen dér, hvor det står.
    - id: PS.1013
      roles: [signaller]
      en: Plan the timetable, enter it on part B with what is possible by way of running round or shunting, and dictate it to the driver.
      da: Læg køreplanen, skriv den i del B sammen med mulighederne for omløb eller rangering, og dikter den til S-baneføreren.
    - id: PS.1014
      roles: [driver]
      en: Take down part B of the ICI request form as the signaller dictates it.
      da: Skriv del B af ICI-anmodningen ned efter trafiklederens diktat.
    - id: PS.2186
      roles: [driver]
      en: With part B filled in, report ready to depart to the signaller.
      da: Meld klar til afgang til trafiklederen, når del B er udfyldt.
    - id: PS.2463
      roles: [signaller]
      en: For an exceptional load (UT), see that every signaller on the way is told its transport number, the ICI id, and where it starts and ends.
      da: Ved usædvanlig transport (UT) skal du sikre, at alle trafikledere undervejs får transportnummer, ICI-id samt start- og slutsted.
    - id: PS.2464
      roles: [signaller]
      en: Acknowledge a notice of an exceptional load (UT) to the signaller who sent it.
      da: Kvitter for en UT-melding over for den trafikleder, der sendte den.

- procedure: PS.1018
  en: Running with ICI
  da: Kørsel med ICI
  clauses:
    - id: PS.2465
      roles: [signaller]
      en: Hold an exceptional load (UT) until every signaller on its way has acknowledged the notice.
      da: Hold en UT tilbage, indtil hver trafikleder på strækningen har kvitteret for meldingen.
    - id: PS.1021
      roles: [signaller]
      en: Make sure the route is locked; if the vehicle is not yet at the marker where its run starts, bring it there by shunting in the interlocked area.
      da: Sørg for, at ruten er fastlagt; står køretøjet ikke ved det afsnitsmærke, kørslen begynder fra, så få det derhen ved rangering i teknisk sikret område.
    - id: PS.2202
      roles: [driver]
      en: Move as instructed, and stop at the end point's marker unless a green or yellow authority comes before you reach it.
      da: Kør som instrueret, og stands ved endepunktets afsnitsmærke, medmindre du forinden får grøn eller gul kørtilladelse.
    - id: PS.1022
      roles: [driver]
      en: Drive by the ICI panel, and tell the signaller if you stand at a marker without an authority that the timetable leads you to expect.
      da: Kør efter ICI-panelet, og meld til trafiklederen, hvis du holder ved et afsnitsmærke uden den kørtilladelse, køreplanen lader dig forvente.
    - id: PS.1023
      roles: [signaller]
      en: When an ICI driver reports waiting at a marker with no authority, set a route or say what delay to expect.
      da: Melder en ICI-fører, at køretøjet venter ved et afsnitsmærke uden kørtilladelse, så stil en rute, eller oplys den ventede forsinkelse.
    - id: PS.1024
      roles: [signaller]
      en: If the route is set but the driver still sees no authority, use the procedure for passing an end point.
      da: Er ruten stillet, uden at S-baneføreren får vist en kørtilladelse, så brug proceduren for passage af endepunkt.

- procedure: PS.2243
  en: Handover between drivers
  da: S-baneføreroverlevering
  clauses:
    - id: PS.2246
      roles: [operator]
      reference: true
      en: The operator must have its own procedure for a change of driver; that is not public, so nothing is run.
      da: Jernbanevirksomheden skal have sin egen procedure for førerskift; den er ikke offentlig, så intet simuleres.
    - id: PS.2247
      roles: [driver]
      en: Before you are relieved, switch off the ICI panel and give your relief form A and everything else they need to know.
      da: Sluk ICI-panelet, før du afløses, og giv afløseren blanket A og alle relevante oplysninger.
    - id: PS.2248
      roles: [driver]
      en: As the relief, check form A against the actual formation before switching on the ICI panel.
      da: Kontroller som afløser, at blanket A passer med oprangeringen, før du tænder ICI-panelet.
    - id: PS.2249
      roles: [driver]
      en: After taking over, start the procedure for planning the ICI vehicle's timetable.
      da: Start planlægningen af ICI-køretøjets køreplan, når du har overtaget det.

- procedure: PS.1036
  en: Arriving at the destination
  da: Ankomst til bestemmelsesstedet
  clauses:
    - id: PS.1039
      roles: [driver]
      en: At the destination, stop the vehicle and switch ICI off.
      da: Stands køretøjet på bestemmelsesstedet, og sluk ICI.
    - id: PS.1040
      roles: [driver]
      en: Unless you end in a shunting area or possession, tell the signaller that the run is over and you are at a stand.
      da: Meld til trafiklederen, at kørslen er slut, og at du holder stille, medmindre du ender i et rangerområde eller en sporspærring.
    - id: PS.1041
      roles: [signaller]
      en: Once the driver reports the run over and the vehicle at a stand, you may take back any route still set.
      da: Når føreren har meldt kørslen slut og køretøjet standset, må du tilbagetage en rute, der stadig er stillet.
    - id: PS.2208
      roles: [driver]
      en: Tell the signaller if you are parking the vehicle.
      da: Giv trafiklederen besked, hvis du parkerer køretøjet.
    - id: PS.2466
      roles: [driver]
      en: For a further run, start the timetable planning procedure afresh.
      da: Skal køretøjet ud på en ny kørsel, så begynd forfra med at planlægge køreplanen.

- procedure: PS.2443
  en: Route without an overlap
  da: Rute uden sikkerhedsafstand
  clauses:
    - id: PS.2448
      roles: [signaller]
      en: Warn the driver that the route has no overlap before you set it.
      da: Fortæl S-baneføreren, at ruten ingen sikkerhedsafstand har, før du stiller den.
    - id: PS.2449
      roles: [driver]
      en: On a route without an overlap, do not exceed 40 km/h, and be ready for occupied track right beyond the end point.
      da: Kør højst 40 km/t på en rute uden sikkerhedsafstand, og vær forberedt på besat spor lige bag endepunktet.

- procedure: PS.1043
  en: Entering a possession
  da: Kørsel ind i en sporspærring
  clauses:
    - id: PS.1046
      roles: [signaller]
      en: As the ICI vehicle nears the possession, ask the possession manager whether it may enter.
      da: Spørg sporspærringslederen, om ICI-køretøjet må komme ind, når det nærmer sig sporspærringen.
    - id: PS.1047
      roles: [possession_manager]
      en: Admit the vehicle only if that is safe, and only after the shunter has been told of any restrictions or precautions.
      da: Luk kun køretøjet ind, hvis det er sikkert, og først når rangerlederen kender eventuelle restriktioner og forholdsregler.
    - id: PS.1048
      roles: [signaller]
      en: With the possession manager's consent, send the vehicle in as a shunting move in the interlocked area, naming the possession as its end point.
      da: Har sporspærringslederen sagt ja, så send køretøjet ind som rangering i teknisk sikret område med sporspærringen angivet som endepunkt.

- procedure: PS.2170
  en: Leaving a possession or shunting area
  da: Kørsel ud af en sporspærring eller et rangerområde
  clauses:
    - id: PS.2173
      roles: [possession_manager]
      en: Agree it with the signaller before an ICI vehicle is allowed to shunt up to the possession's limit.
      da: Aftal det med trafiklederen, før et ICI-køretøj får lov at rangere frem til sporspærringens grænse.
    - id: PS.2174
      roles: [shunter]
      en: Agree it with the possession manager before you permit a move up to the possession's boundary marker.
      da: Aftal det med sporspærringslederen, før du tillader rangering frem til afsnitsmærket ved sporspærringens grænse.
    - id: PS.2175
      roles: [driver]
      en: Shunt to the boundary marker as the shunter directs, and make sure the train or vehicle is safe and ready for service.
      da: Ranger frem til grænsens afsnitsmærke efter rangerlederens anvisning, og sørg for, at toget eller køretøjet er sikkert og klar til drift.
    - id: PS.2176
      roles: [driver]
      en: Before leaving the area, make sure neither obstacles nor points lie between the leading cab and the marker.
      da: Forvis dig før udkørsel om, at der hverken er hindringer eller sporskifter mellem forreste førerrum og afsnitsmærket.

- procedure: PS.610
  en: Snow clearing
  da: Snerydning
  clauses:
    - id: PS.615
      roles: [driver]
      en: Report to the signaller that you are ready to clear snow.
      da: Meld dig klar til snerydning hos trafiklederen.
    - id: PS.617
      roles: [signaller]
      en: Before permitting snow clearing from your screen, make sure the sections ahead of and behind the vehicle are kept free of other traffic throughout.
      da: Sørg for, at sporafsnittene foran og bag køretøjet hele tiden holdes fri for anden trafik, før du tillader snerydning fra skærmen.
    - id: PS.2182
      roles: [signaller]
      en: Be ready for the driver to ask to set back during the clearing.
      da: Vær forberedt på, at S-baneføreren beder om at køre tilbage under rydningen.
    - id: PS.618
      roles: [driver]
      en: Tell the signaller if you need to set back for a run-up.
      da: Sig til trafiklederen, hvis du har brug for at køre tilbage og tage tilløb.
    - id: PS.619
      roles: [signaller]
      en: When the driver needs to set back, set a route to protect the move.
      da: Stil en rute, der sikrer kørslen, når S-baneføreren har brug for at køre tilbage.
    - id: PS.620
      roles: [driver]
      en: Tell the signaller when you have finished clearing snow.
      da: Meld til trafiklederen, når du er færdig med at rydde sne.
    - id: PS.621
      roles: [signaller]
      en: You may resume normal service in the sections once the driver reports the clearing finished.
      da: Du må genoptage normal drift i afsnittene, når rydningen er meldt færdig af S-baneføreren.
