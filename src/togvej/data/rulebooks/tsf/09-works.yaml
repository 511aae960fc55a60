- topic: {en: Work on the infrastructure, da: Infrastrukturarbejde}
  clauses:
    - {id: "22", heading: true}
    - id: "22.1"
      roles: [anyone]
      reference: true
      en: It points to two other publications, which we lack, so nothing is run from them.
      da: Det henviser til to andre udgivelser, som vi ikke har, så intet herfra simuleres.
    - {id: "22.2", heading: true}
    - id: "22.2.1"
      roles: [work_supervisor]
      en: The rules for work hold within 4 m of the nearest rail.
      da: Reglerne for arbejde gælder inden for 4 m fra nærmeste skinne.
    - id: "22.2.2"
      roles: [work_supervisor]
      en: Keep people 1.75 m from a track in traffic.
      da: Hold personer 1,75 m fra trafikeret spor.
    - id: "22.2.3"
      roles: [anyone]
      reference: true
      en: Materials are kept outside the safety distance. A job states one distance for all, so nothing more is judged.
      da: Materialer holdes uden for sikkerhedsafstanden. En opgave angiver én afstand for alt, så intet mere bedømmes.
    - id: "22.2.4"
      roles: [work_supervisor]
      en: Keep a machine 2 m from a track in traffic, or 1.6 m if it is on the rails.
      da: Hold en maskine 2 m fra trafikeret spor, eller 1,6 m, hvis den står på skinner.
    - id: "22.2.5"
      roles: [work_supervisor]
      en: A machine beside a track in traffic needs a slew stop.
      da: En maskine ved trafikeret spor skal have krøjestop.
    - id: "22.2.6"
      roles: [anyone]
      reference: true
      en: Measures in public areas are set case by case, so there is nothing to run.
      da: Tiltag på offentlige arealer fastsættes fra sag til sag, så der er intet at simulere.
    - id: "22.2.7"
      roles: [anyone]
      reference: true
      en: The authorities need no identity card; cards are not modelled, so nothing is judged.
      da: Myndigheder behøver ikke legitimationskort; kort indgår ikke, så intet bedømmes.
    - id: "22.2.8"
      roles: [anyone]
      reference: true
      en: Visitors are escorted; they are not modelled, so nothing is judged.
      da: Gæster ledsages; de indgår ikke, så intet bedømmes.
    - id: "22.2.9"
      roles: [anyone]
      reference: true
      en: Work vehicles must be approved, which is settled before a run, so nothing is judged.
      da: Arbejdskøretøjer skal være godkendt, hvilket afgøres før en kørsel, så intet bedømmes.
    - id: "22.2.10"
      roles: [anyone]
      reference: true
      en: Walking by the line with full attention is no work, and asks nothing of the control centre.
      da: Færden langs banen med fuld opmærksomhed er ikke arbejde og kræver intet af OCC.
    - id: "22.2.11"
      roles: [work_supervisor]
      en: It is work as soon as attention leaves the trains, so the team goes back only when none is in sight.
      da: Det er arbejde, så snart opmærksomheden forlader togene, så holdet går først ud igen, når intet er i sigte.
    - id: "22.3"
      roles: [anyone]
      reference: true
      en: It shares out the planning between the manager and the contractor; the works check tests the result, and nothing is run.
      da: Det fordeler planlægningen mellem forvalter og entreprenør; planens kontrol prøver resultatet, og intet simuleres.
    - id: "22.4"
      roles: [signaller]
      title: {en: "A possession circular", da: "Sporspærringscirkulære"}
      en: Work that affects traffic is agreed and made known beforehand.
      da: Arbejde, der påvirker trafikken, aftales og bekendtgøres forud.
    - id: "22.4.1"
      roles: [signaller]
      en: Possessions, restrictions and isolations are agreed, and announced in the IH or by a notice.
      da: Spærringer, nedsættelser og afbrydelser aftales og meddeles i IH eller ved et varsel.
    - id: "22.4.2"
      roles: [signaller]
      en: A planned possession has a circular, and what it changes for the trains goes in the IH.
      da: En planlagt spærring får et cirkulære, og det, den ændrer for kørslen, kommer i IH.
    - id: "22.4.3"
      roles: [possession_manager]
      en: Tell the signaller if a planned possession is no longer wanted.
      da: Giv trafikoperatøren besked, hvis en planlagt spærring ikke skal bruges.
    - id: "22.4.4"
      roles: [work_supervisor]
      en: Begin planned work only with an approved safety plan.
      da: Begynd kun planlagt arbejde med en godkendt sikkerhedsplan.
    - id: "22.4.5"
      roles: [anyone]
      reference: true
      en: Several teams in one possession need a coordinating plan. The works check notes it, and nothing is run.
      da: Flere hold i én spærring kræver en koordinerende plan. Planens kontrol bemærker det, og intet simuleres.
    - id: "22.4.6"
      roles: [possession_manager, signaller]
      en: A short possession that could not be planned is agreed directly with the signaller.
      da: En kort spærring, der ikke kunne planlægges, aftales direkte med trafikoperatøren.
    - {id: "22.4.7", vacant: true}
    - id: "22.4.8"
      roles: [possession_manager, technician, signaller]
      title: {en: "An urgent repair", da: "Akut fejlretning"}
      en: Plan an urgent repair's safety on site, and agree with the signaller what it needs.
      da: Planlæg sikkerheden ved akut fejlretning på stedet, og aftal det nødvendige med trafikoperatøren.
    - id: "22.5"
      roles: [work_supervisor, lookout]
      title: {en: "Work under a lookout", da: "Arbejde med vagtpost"}
      en: A team on a track in traffic is warned by a lookout.
      da: Et hold i trafikeret spor advares af en vagtpost.
    - id: "22.5.1"
      roles: [work_supervisor]
      en: Tell the signaller, post a lookout and brief everyone. It is for four people at most, with light tools.
      da: Underret trafikoperatøren, udsæt vagtpost, og instruer alle. Det gælder højst fire personer med let værktøj.
    - id: "22.5.2"
      roles: [work_supervisor]
      en: Time the clearing first. More than 5 s needs the coordinator's assessment.
      da: Tag først tid på rømningen. Over 5 s kræver koordinatorens vurdering.
    - id: "22.5.3"
      roles: [work_supervisor]
      en: "The lookout must see as far as the table says: from 110 m at 25 km/h to 420 m at 100."
      da: "Vagtposten skal kunne se så langt, som tabellen siger: fra 110 m ved 25 km/t til 420 m ved 100."
    - id: "22.5.4"
      roles: [lookout]
      en: Warn at once of a train, or of lost sight. More than two people need a horn.
      da: Advar straks om et køretøj eller om mistet udsigt. Flere end to personer kræver lydgiver.
    - id: "22.5.5"
      roles: [anyone]
      reference: true
      en: Approved warning equipment may replace the lookout. The book describes none, so nothing is run.
      da: Godkendt advarselsudstyr kan erstatte vagtposten. Bogen beskriver intet, så intet simuleres.
    - id: "22.5.6"
      roles: [lookout, work_supervisor]
      en: A watch lasts an hour at most, with 15 minutes between, and no other task.
      da: En vagt varer højst en time, med 15 minutter imellem og uden andre opgaver.
    - id: "22.5.7"
      roles: [work_supervisor]
      en: Break the work off when the lookout cannot see far enough, or cannot be heard.
      da: Afbryd arbejdet, når vagtposten ikke kan se langt nok eller ikke kan høres.

- topic: {en: Possessions, da: Sporspærring}
  clauses:
    - {id: "23", heading: true}
    - id: "23.1"
      roles: [possession_manager, signaller]
      en: Close a track for work that trains may not pass, and allow no other, uncoordinated work there.
      da: Spær sporet til arbejde, som ikke må passeres, og tillad ikke andet ukoordineret arbejde dér.
    - id: "23.2"
      roles: [possession_manager, signaller]
      title: {en: "A possession with a works leader", da: "Sporspærring med OR-arbejdsleder"}
      en: A possession is asked for, hindered, granted and covered, in that order.
      da: En spærring bliver anmodet om, hindret, etableret og dækket, i den rækkefølge.
    - id: "23.2.1"
      roles: [possession_manager]
      en: Ask for it on site, with your name, your number and its limits.
      da: Bed om den på stedet, med navn, nummer og grænser.
    - id: "23.2.2"
      roles: [signaller]
      en: Grant it only when the track is empty, no route is stored and no signal can lead there. Log it, and keep it so.
      da: Etabler den kun, når sporet er tomt, intet er magasineret, og intet signal kan lede dertil. Før den i loggen, og hold det sådan.
    - id: "23.2.3"
      roles: [possession_manager]
      en: Say at once if the agreed time cannot be kept.
      da: Sig straks til, hvis den aftalte tid ikke holder.
    - id: "23.2.4"
      roles: [possession_manager]
      en: Tell the signaller of a new works leader, and note it in the logbook.
      da: Meld en ny OR-arbejdsleder til trafikoperatøren, og skriv det i logbogen.
    - id: "23.3"
      roles: [possession_manager]
      en: Under signals, cover the worksite with stop boards before work begins.
      da: Dæk på Eget Tracé arbejdsstedet med stopmærker, før arbejdet begynder.
    - id: "23.3.1"
      roles: [signaller]
      en: To close the line just past the street, hold the signals in the street that lead to it.
      da: Skal banen lige efter gaden spærres, holdes de signaler i gaden, der leder derud.
    - id: "23.4"
      roles: [possession_manager]
      en: In the street, cover the worksite with stop boards before work begins.
      da: Dæk i gaden arbejdsstedet med stopmærker, før arbejdet begynder.
    - id: "23.4.1"
      roles: [signaller]
      en: To close the street just past the line, hold the signals on the line that lead to it.
      da: Skal gaden lige efter banen spærres, holdes de signaler på banen, der leder derind.
    - {id: "23.4.2", vacant: true}
    - {id: "23.4.3", vacant: true}
    - id: "23.5"
      roles: [shunter, possession_manager]
      en: Shunt in a possession only as its leader has agreed, with the vehicles named, and within 20 km/h.
      da: Ranger kun i en spærring som aftalt med dens leder, med de nævnte køretøjer og inden for 20 km/t.
    - id: "23.6"
      roles: [signaller, shunter]
      en: No signal may lead into a possession, and one inside it is passed only by agreement.
      da: Intet signal må lede ind i en spærring, og et signal inde i den passeres kun efter aftale.
    - id: "23.7"
      roles: [anyone]
      reference: true
      en: In an unsignalled siding the works leader closes the track alone. A run takes it through the signaller (23.2), and nothing else.
      da: I usikrede sidespor spærrer OR-arbejdslederen selv. En kørsel går gennem trafikoperatøren (23.2) og intet andet.
    - id: "23.8"
      roles: [possession_manager, signaller]
      en: Report the track free only when people, machines, vehicles and boards are gone, with any limit on it. Then it is lifted.
      da: Meld først sporet frit, når folk, maskiner, køretøjer og mærker er væk, med eventuelle vilkår. Derefter hæves spærringen.
    - {id: "23.8.1", vacant: true}
    - {id: "23.8.2", vacant: true}
    - {id: "23.8.3", vacant: true}
    - {id: "23.8.4", vacant: true}
    - {id: "23.8.5", vacant: true}
    - id: "23.9"
      roles: [anyone]
      reference: true
      en: Work clear of the track gets its conditions case by case; beyond the distances, nothing is judged.
      da: Arbejde fri af sporet får vilkår fra sag til sag; ud over afstandene bedømmes intet.
    - {id: "24", heading: true}
    - id: "24.1"
      roles: [shunter, signaller]
      en: Move a work vehicle only within a possession.
      da: Flyt kun et arbejdskøretøj inden for en sporspærring.
    - {id: "24.2", vacant: true}
    - id: "24.3"
      roles: [possession_manager]
      en: Put a road-rail vehicle on the rails only once the possession is established.
      da: Sæt først et tovejskøretøj på sporet, når spærringen er etableret.
    - {id: "24.3.1", vacant: true}
    - {id: "25", vacant: true}
    - {id: "26", vacant: true}
