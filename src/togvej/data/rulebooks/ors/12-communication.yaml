- topic: {en: Introduction, da: Introduktion}
  clauses:
    - id: CS.3
      roles: [anyone]
      en: "Say only what is needed, to the right person, and keep it short, clear and exact. Nothing is run: messages here have a set wording."
      da: "Sig kun det nødvendige, til den rette person, og gør det kort, tydeligt og præcist. Intet simuleres: meldingerne har her fast ordlyd."
      reference: true
    - id: CS.4
      roles: [anyone]
      en: "Know what you will say before you call, and write a long message down if need be. Nothing is run: it is advice on preparing."
      da: "Vid, hvad du vil sige, før du kalder op, og skriv om nødvendigt en lang melding ned. Intet simuleres: det er et råd om forberedelse."
      reference: true

- topic: {en: Language, da: Sprog}
  clauses:
    - id: CS.6
      roles: [anyone]
      en: Speak Danish, briefly and unambiguously, in the rulebook's terms; in safety messages, use the standard phrase wherever there is one.
      da: Tal dansk, kort og entydigt, med reglernes termer; brug standardmeldingen i sikkerhedsmeldinger, når der findes en.
    - id: CS.7
      roles: [anyone]
      en: Never shorten a name, a number or an id.
      da: Forkort aldrig et navn, et nummer eller et id.

- topic: {en: Safety messages, da: Sikkerhedsmeldinger}
  clauses:
    - id: CS.10
      roles: [anyone]
      en: Give all that bears on safety as a safety message, spoken or written, in the fixed structure, and only when it will not distract from the task in hand.
      da: Giv alt af betydning for sikkerheden som sikkerhedsmelding, mundtligt eller skriftligt, i den faste struktur og kun, når det ikke tager fokus fra igangværende opgaver.
    - id: CS.11
      roles: [anyone]
      en: Act on a safety message only once its sender has confirmed that you understood it; an emergency message holds at once.
      da: Handl først på en sikkerhedsmelding, når afsenderen har bekræftet, at du har forstået den; en nødmelding gælder straks.
    - id: CS.12
      roles: [anyone]
      en: Give and confirm safety messages one at a time.
      da: Giv og bekræft sikkerhedsmeldinger én ad gangen.

- topic: {en: Emergency messages, da: Nødmeldinger}
  clauses:
    - id: CS.14
      roles: [anyone]
      en: "When danger calls for instant action, give an emergency message: say where it is, what it is and how big it is. It has no fixed structure."
      da: "Giv en nødmelding, når fare kræver handling straks: sig hvor, hvad og hvor omfattende. Den har ingen fast struktur."
    - id: CS.16
      roles: [anyone]
      en: Repeat an emergency message at least once, and add details as soon as you can; you may leave out the identification.
      da: Gentag en nødmelding mindst én gang, og uddyb den hurtigst muligt; du må springe identifikationen over.

- topic: {en: Written orders, da: Skriftlige ordrer}
  clauses:
    - id: CS.18
      roles: [anyone]
      en: Treat a written order as a safety message, and use the form for every safety message that has one.
      da: Behandl en skriftlig ordre som en sikkerhedsmelding, og brug blanketten til de sikkerhedsmeldinger, der har en.
    - id: CS.19
      roles: [anyone]
      en: Begin a written order by telling the receiver which form to use.
      da: Begynd en skriftlig ordre med at sige, hvilken blanket modtageren skal bruge.
    - id: CS.20
      roles: [anyone]
      en: As receiver, take out the form that is named, and fill it in from what the sender says.
      da: Tag som modtager den nævnte blanket frem, og udfyld den efter det, afsenderen siger.
    - id: CS.21
      roles: [anyone]
      en: As sender, fill in the whole form before you begin, so that the message goes in one piece.
      da: Udfyld som afsender hele blanketten på forhånd, så meldingen kan gives i ét stræk.
    - id: CS.22
      roles: [anyone]
      en: Treat a written order as valid only with an authorisation number from the signaller that is unique for that date.
      da: Regn kun en skriftlig ordre for gyldig, når trafiklederen har givet den et autorisationsnummer, som er unikt for datoen.
    - id: CS.24
      roles: [driver]
      en: Ask for an unclear or ambiguous message to be repeated or explained.
      da: Bed om at få en uklar eller tvetydig melding gentaget eller forklaret.
    - id: CS.25
      roles: [anyone]
      en: Give the items of a written order in the form's own order.
      da: Giv oplysningerne i en skriftlig ordre i blankettens rækkefølge.

- topic: {en: Other communication, da: Anden kommunikation}
  clauses:
    - id: CS.27
      roles: [anyone]
      en: "Count what has no bearing on safety as other communication. Nothing is run: the clause only names a kind of message."
      da: "Regn det, der ikke berører sikkerheden, som anden kommunikation. Intet simuleres: reglen navngiver blot en meldingstype."
      reference: true
    - id: CS.28
      roles: [anyone]
      en: "Keep other communication clear and exact. Nothing is run: it has no fixed structure to check."
      da: "Hold anden kommunikation klar og præcis. Intet simuleres: den har ingen fast struktur at kontrollere."
      reference: true

- topic: {en: Structure of a message, da: Meldingsstruktur}
  clauses:
    - id: CS.30
      roles: [anyone]
      en: "Take a message in three steps: identification and request, the message itself, and the close."
      da: "Tag en melding i tre trin: identifikation og anmodning, selve meldingen og afslutningen."

- topic: {en: Identification and request, da: Identifikation og anmodning}
  clauses:
    - id: CS.32
      roles: [anyone]
      en: "Make sure that you have the right person: open every message but an emergency one with both sides saying who they are."
      da: "Vær sikker på, at du har fat i den rette: indled alle meldinger undtagen nødmeldinger med, at begge siger, hvem de er."
    - id: CS.33
      roles: [anyone]
      en: In a safety message, identify yourself by control centre, train number, operator's name, or role and name.
      da: Identificér dig i en sikkerhedsmelding med trafikkontrolcenter, tognummer, jernbanevirksomhed eller rolle og navn.
    - id: CS.34
      roles: [anyone]
      en: "Where several identifications would do, choose the one that best shows function and identity just then. Nothing is run: each role here has one call sign."
      da: "Vælg blandt flere mulige identifikationer den, der bedst viser funktion og identitet i situationen. Intet simuleres: hver rolle har her ét kaldenavn."
      reference: true
    - id: CS.35
      roles: [anyone]
      en: Leave no doubt about whom you are talking to in a safety message, emergency messages excepted.
      da: Lad der ikke være tvivl om, hvem du taler med i en sikkerhedsmelding, bortset fra nødmeldinger.

- topic: {en: Giving the message, da: Udveksling af meldingen}
  clauses:
    - id: CS.38
      roles: [anyone]
      en: Use the set terms in safety messages; where they fall short, use the words needed to be understood.
      da: Brug de fastsatte termer i sikkerhedsmeldinger; slår de ikke til, så brug de ord, der skal til for at blive forstået.
    - id: CS.151
      roles: [anyone]
      en: Make sure that the receiver is ready before you give a safety message.
      da: Vær sikker på, at modtageren er klar, før du giver en sikkerhedsmelding.
    - id: CS.39
      roles: [anyone]
      en: "Read back every safety message but an emergency one: all numbers and ids, the main points, and who you are."
      da: "Gentag enhver sikkerhedsmelding undtagen nødmeldinger: alle numre og id'er, hovedpunkterne, og hvem du er."
    - id: CS.40
      roles: [anyone]
      en: As sender, check the read-back, and always say whether it matches your message.
      da: Kontrollér som afsender gentagelsen, og sig altid, om den stemmer med din melding.
    - id: CS.41
      roles: [anyone]
      en: Where needed, ask questions until you both agree on what the safety message says.
      da: Spørg om nødvendigt ind, til I begge er enige om, hvad sikkerhedsmeldingen siger.
    - id: CS.42
      roles: [anyone]
      en: For a safety message not sent by radio or telephone, get a person's or valid system's receipt that it was read; an automatic delivery receipt will not do.
      da: Få kvittering fra en person eller et gyldigt system for, at en sikkerhedsmelding uden om radio og telefon er læst; automatisk modtagerkvittering er ikke nok.

- topic: {en: Closing the message, da: Afslutning af meldingen}
  clauses:
    - id: CS.44
      roles: [anyone]
      en: Make it plain to both sides whether the exchange is over or will be resumed.
      da: Gør det klart for begge, om samtalen er slut eller fortsætter senere.

- topic: {en: Radio and telephone, da: Brug af radio og telefon}
  clauses:
    - id: CS.46
      roles: [anyone]
      en: Answer a call from a railway role at once if you can, after judging whether it would distract you from other safety-critical tasks.
      da: Besvar så vidt muligt straks et opkald fra en rolle i reglerne, men vurdér, om det tager opmærksomhed fra andre sikkerhedskritiske opgaver.

- topic: {en: Train radio, da: Togradio}
  clauses:
    - id: CS.48
      roles: [signaller, driver]
      en: Pass safety messages between signaller and driver by train radio where possible, and there by voice, never as text.
      da: Brug så vidt muligt togradioen til sikkerhedsmeldinger mellem trafikleder og S-banefører, og giv dem dér som tale, aldrig som tekst.
    - id: CS.49
      roles: [driver]
      en: If the train radio fails, tell the signaller on which mobile number you can be reached, if any.
      da: Svigter togradioen, så fortæl trafiklederen, hvilket mobilnummer du eventuelt kan træffes på.

- topic: {en: Emergency and group calls, da: Nødopkald og andre gruppeopkald}
  clauses:
    - id: CS.51
      roles: [signaller, driver]
      en: As driver, only listen to others' emergency or group calls, unless the signaller invites you or you know something vital against an imminent danger.
      da: Nøjes som S-banefører med at lytte til andres nød- og gruppeopkald, medmindre trafiklederen beder dig deltage, eller du ved noget afgørende om en overhængende fare.

- topic: {en: Mobile phone, da: Mobiltelefon}
  clauses:
    - id: CS.53
      roles: [anyone]
      en: Use a mobile phone only when there is no train radio, and give safety messages on it by voice, never as text.
      da: Brug kun mobiltelefon, når der ikke er togradio, og giv sikkerhedsmeldinger som tale, aldrig som tekst.
    - id: CS.54
      roles: [anyone]
      en: When you ring the signaller from a mobile phone, give its number first, unless you know that the signaller has it.
      da: Oplys først dit nummer, når du ringer til trafiklederen fra mobil, medmindre du ved, at trafiklederen har det.
    - id: CS.55
      roles: [signaller]
      en: Log a mobile number against the train, possession or shunting area that it belongs to.
      da: Skriv mobilnummeret i trafiklederloggen ved det tog, den sporspærring eller det rangerområde, det hører til.
    - id: CS.56
      roles: [signaller]
      en: "Call from a mobile phone only when no landline is available. Nothing is run: the control centre's landline never fails here."
      da: "Ring kun fra mobiltelefon, når du ikke kan bruge fastnet. Intet simuleres: trafikkontrolcentrets fastnet svigter aldrig her."
      reference: true

- topic: {en: Logging of communication, da: Logning af kommunikation}
  clauses:
    - id: CS.58
      roles: [anyone]
      en: Expect all communication to be logged and all speech recorded, for use without notice in investigations or, made anonymous, in training.
      da: Regn med, at al kommunikation logges og al tale optages, og at det uden varsel kan bruges til undersøgelser eller, anonymiseret, til uddannelse.
    - id: CS.59
      roles: [signaller]
      en: Enter every safety message in the signaller's log, unless a system records it automatically.
      da: Før alle sikkerhedsmeldinger i trafiklederloggen, medmindre et system registrerer dem automatisk.

- topic: {en: Passing a message on, da: Omstilling}
  clauses:
    - id: CS.62
      roles: [signaller]
      en: Pass a safety message about another area on to the signaller who has that area.
      da: Giv en sikkerhedsmelding om et andet område videre til den trafikleder, der har området.

- topic: {en: Terminology, da: Terminologi}
  clauses:
    - id: CS.66
      roles: [anyone]
      en: Use the standard phrases in safety messages.
      da: Brug standardmeldingerne, når du giver sikkerhedsmeldinger.
    - id: CS.68
      roles: [anyone]
      en: Say letters, alone or in groups, in the phonetic alphabet, and spell difficult words with it.
      da: Sig bogstaver, både enkeltvis og flere sammen, med det fonetiske alfabet, og stav svære ord med det.

- topic: {en: Numbers, da: Numre}
  clauses:
    - id: CS.70
      roles: [anyone]
      en: Say a number digit by digit, such as "to-et-otte-tre" for 2183.
      da: Sig et nummer ciffer for ciffer, fx "to-et-otte-tre" for 2183.
    - id: CS.71
      roles: [anyone]
      en: Give times in Danish local time on the 24-hour clock, such as "ti tooghalvtreds" for 10:52.
      da: Sig klokkeslæt i dansk lokaltid efter 24-timersuret, fx "ti tooghalvtreds" for 10:52.
    - id: CS.72
      roles: [anyone]
      en: Give dates in the ordinary Danish way, such as "nittende december" for 19.12.
      da: Sig datoer på almindelig dansk vis, fx "nittende december" for 19.12.
    - id: CS.73
      roles: [anyone]
      en: Give distances in kilometres and speeds in kilometres an hour, digit by digit.
      da: Opgiv afstand i kilometer og hastighed i kilometer i timen, ciffer for ciffer.

- topic: {en: Hand signal for danger, da: Håndsignal fare}
  clauses:
    - id: CS.131
      roles: [anyone]
      en: The hand signal for danger
      da: Håndsignalet fare
    - id: CS.132
      roles: [anyone]
      en: Give the danger hand signal when you must try to stop a train or vehicle that is heading for a place known or expected to be dangerous.
      da: Giv håndsignal fare, når det er nødvendigt at prøve at standse et tog eller køretøj på vej mod et sted, der er eller ventes at være farligt.
    - id: CS.134
      roles: [driver]
      en: On the hand signal "Fare", try to stop before the dangerous place; a light of any colour serves when there is no red one.
      da: Prøv ved håndsignalet "Fare" at standse før det farlige sted; lys af enhver farve gælder, når der ikke er rødt lys.

- topic: {en: Hand signals for shunting, da: Håndsignaler ved rangering}
  clauses:
    - id: CS.75
      roles: [shunter, driver]
      en: Shunt by hand signals only when driver and shunter have identified themselves to each other and can keep each other in sight throughout.
      da: Rangér kun på håndsignaler, når S-banefører og rangerleder har givet sig til kende for hinanden og kan se hinanden hele vejen.
    - id: CS.76
      roles: [shunter, driver]
      en: You may give the four fixed shunting phrases as hand signals instead.
      da: Du må give de fire faste rangermeldinger som håndsignaler i stedet.
    - id: CS.78
      roles: [driver]
      en: On the hand signal "Frem", pull the wagons; with wagons at both ends or none, drive forward.
      da: Træk vognene ved håndsignalet "Frem"; kør forlæns, hvis der er vogne i begge ender eller ingen.
    - id: CS.79
      roles: [driver]
      en: On the hand signal "Tilbage", push the wagons; with wagons at both ends or none, drive backward.
      da: Skub vognene ved håndsignalet "Tilbage"; kør baglæns, hvis der er vogne i begge ender eller ingen.
    - id: CS.80
      roles: [driver]
      en: On the hand signal "Langsomt", slow down.
      da: Sæt farten ned ved håndsignalet "Langsomt".
    - id: CS.81
      roles: [driver]
      en: On the hand signal "Stop", stop.
      da: Stands ved håndsignalet "Stop".

- topic: {en: Standard phrases, da: Standardmeldinger}
  clauses:
    - id: CS.84
      roles: [signaller]
      en: Identify yourself to a driver by the name of your control centre.
      da: Præsentér dig for føreren med navnet på dit trafikkontrolcenter.
    - id: CS.85
      roles: [driver]
      en: Identify yourself to the signaller by your train number or ICI id.
      da: Præsentér dig for trafiklederen med dit tognummer eller ICI-id.
    - id: CS.87
      roles: [anyone]
      en: Open a safety message with "Dette er en sikkerhedsmelding".
      da: Indled en sikkerhedsmelding med "Dette er en sikkerhedsmelding".
    - id: CS.90
      roles: [anyone]
      en: Say "Skifter" when you have finished and the other is to speak.
      da: Sig "Skifter", når du er færdig, og den anden skal tale.
    - id: CS.93
      roles: [anyone]
      en: Say "Afbryd" to break off a safety message that cannot or should not be completed; begin it afresh if need be.
      da: Sig "Afbryd" for at standse en sikkerhedsmelding, der ikke kan eller skal fuldføres; begynd om nødvendigt forfra.
    - id: CS.95
      roles: [anyone]
      en: As sender, say "Korrekt" when the read-back is right.
      da: Sig som afsender "Korrekt", når gentagelsen er rigtig.
    - id: CS.96
      roles: [anyone]
      en: As sender, say "Forkert" at an error, then "Jeg gentager", or "Afbryd" if the error was not in the read-back; replace a wrongly filled form with a new one.
      da: Sig som afsender "Forkert" ved en fejl og så "Jeg gentager", eller "Afbryd", hvis fejlen ikke lå i gentagelsen; erstat en fejludfyldt blanket med en ny.
    - id: CS.99
      roles: [anyone]
      en: As receiver, say "Gentag" to hear the message again from the start.
      da: Sig som modtager "Gentag" for at høre meldingen forfra.
    - id: CS.100
      roles: [anyone]
      en: As sender, say "Jeg gentager" before you give the message again from the start.
      da: Sig som afsender "Jeg gentager", før du giver meldingen forfra.
    - id: CS.102
      roles: [signaller]
      en: Open a written order with "Forbered skriftlig ordre" and its kind, "Fortsæt" or "Bliv holdende", so that the driver gets the form ready.
      da: Indled en skriftlig ordre med "Forbered skriftlig ordre" og typen, "Fortsæt" eller "Bliv holdende", så føreren gør blanketten klar.
    - id: CS.154
      roles: [signaller]
      en: "Without a handheld terminal, establish a possession with the set phrase: its markers or buffer stops, the place, the tracks between them, and the time."
      da: "Etablér uden håndholdt terminal en sporspærring med den faste melding: afsnitsmærker eller sporstoppere, placering, sporforløb og klokkeslæt."
    - id: CS.155
      roles: [possession_manager]
      en: "Without a handheld terminal, end a possession with the set phrase: its id, limits, place and tracks, and that the area is safe for traffic."
      da: "Ophæv uden håndholdt terminal en sporspærring med den faste melding: id, grænser, placering og sporforløb, og at området er sikkert til drift."
    - id: CS.109
      roles: [shunter, driver]
      en: 'Use "Frem" to order a move ahead: with wagons at both ends or none, that is toward the end where the driver sits.'
      da: 'Brug "Frem" om kørsel fremad: med vogne i begge ender eller ingen er det mod den ende, føreren sidder i.'
    - id: CS.110
      roles: [shunter, driver]
      en: 'Use "Tilbage" to order a move back: with wagons at both ends or none, that is away from the end where the driver sits.'
      da: 'Brug "Tilbage" om kørsel bagud: med vogne i begge ender eller ingen er det væk fra den ende, føreren sidder i.'
    - id: CS.111
      roles: [shunter, driver]
      en: Use "Langsomt" to make a shunting movement slow down.
      da: Brug "Langsomt" til at få rangerbevægelsen ned i fart.
    - id: CS.112
      roles: [shunter, driver]
      en: Use "Stop" to bring a shunting movement to a stand.
      da: Brug "Stop" til at standse rangerbevægelsen.
