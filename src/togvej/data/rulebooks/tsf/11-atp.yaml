- topic: {en: Abbreviations and definitions, da: Forkortelser og definitioner}
  clauses:
    - {id: "29", heading: true}
    - id: "29.1"
      roles: [anyone]
      reference: true
      en: It lists abbreviations, and asks nothing.
      da: Det opregner forkortelser og kræver intet.
    - id: "29.2"
      roles: [anyone]
      reference: true
      en: It defines the book's terms, and asks nothing by itself.
      da: Det definerer bogens udtryk og kræver intet i sig selv.
    - id: "30"
      roles: [anyone]
      reference: true
      en: The scan has no chapter with this number, so nothing is run.
      da: Scanningen har intet kapitel med dette nummer, så intet simuleres.

- topic: {en: Restrictions in ATP, da: Nedsættelser i ATP}
  clauses:
    - id: "31"
      roles: [signaller]
      en: ATP cannot supervise a restriction below 30 km/h, so tell each driver before signalling toward it.
      da: ATP kan ikke overvåge en nedsættelse under 30 km/t, så fortæl hver fører om den, før der stilles signal.
    - id: "31.1"
      roles: [driver]
      en: ATP supervises the permanent restrictions.
      da: ATP overvåger de faste nedsættelser.
    - id: "31.1.1"
      roles: [driver]
      en: Where a temporary restriction meets a permanent one, the lower speed holds.
      da: Hvor en midlertidig nedsættelse møder en fast, gælder den laveste fart.
    - id: "31.1.2"
      roles: [anyone]
      reference: true
      en: Permanent restrictions are signed. Drivers know the line, so nothing depends on the signs.
      da: Faste nedsættelser er afmærket. Førerne kender banen, så intet afhænger af mærkerne.
    - {id: "31.2", vacant: true}
    - id: "31.3"
      roles: [technician, signaller, driver]
      title: {en: "A temporary restriction", da: "En midlertidig nedsættelse"}
      en: Temporary balises are announced, laid, and checked by the first train each way.
      da: Midlertidige baliser varsles, udlægges og kontrolleres af første køretøj hver vej.
    - id: "31.3.1"
      roles: [technician]
      en: Tell the signaller just before, and just after, you change signs or balises.
      da: Sig til trafikoperatøren lige før og lige efter, du ændrer mærker eller baliser.
    - id: "31.3.2"
      roles: [signaller]
      en: Log the change, and have the first driver each way check that ATP supervises it.
      da: Før ændringen i loggen, og lad første fører hver vej kontrollere, at ATP overvåger den.
    - id: "31.3.3"
      roles: [signaller]
      en: Go back to normal signalling only when that check has been reported good.
      da: Gå først tilbage til normal signalgivning, når kontrollen er meldt i orden.
    - id: "31.3.4"
      roles: [driver]
      en: Report, once past, whether ATP held the right speed.
      da: Meld efter passagen, om ATP holdt den rette fart.

- topic: {en: ATP on board, da: Mobilt ATP}
  clauses:
    - {id: "32", heading: true}
    - id: "32.1"
      roles: [driver]
      title: {en: "Start-up", da: "Opstart"}
      en: Start ATP before moving, and keep to 30 km/h as far as the first balise.
      da: Start ATP før kørslen, og hold 30 km/t frem til første balise.
    - id: "32.1.1"
      roles: [driver]
      title: {en: "Into the street", da: "Ind i gaden"}
      en: Press the flashing key where running on sight begins.
      da: Tryk på den blinkende knap, hvor kørsel på sigt begynder.
    - id: "32.1.2"
      roles: [driver]
      title: {en: "On to signalled track", da: "Ud på Eget Tracé"}
      en: Where the signals begin, see that ATP supervises again.
      da: Se, hvor signalerne begynder, at ATP overvåger igen.
    - id: "32.2"
      roles: [driver]
      title: {en: "A fault in ATP", da: "Fejl i ATP"}
      en: Report every ATP fault at once.
      da: Meld straks enhver ATP-fejl.
    - id: "32.2.1"
      roles: [driver, signaller]
      en: With a failed ATP display, run to the first station, and withdraw the vehicle there.
      da: Kør med fejl i ATP-displayet til første station, og tag køretøjet ud dér.
    - id: "32.2.2"
      roles: [driver, signaller]
      title: {en: "ATP brakes a train", da: "ATP-nødbremsning"}
      en: After an ATP brake, settle its cause before going on, and keep to 40 km/h as far as the next main signal.
      da: Afklar årsagen efter en ATP-nødbremsning, før der køres, og hold 40 km/t til næste hovedsignal.
    - {id: "32.2.3", vacant: true}
    - {id: "32.3", vacant: true}
    - id: "32.4"
      roles: [driver, signaller]
      en: Under signals, cut ATP out only by agreement, and only if there is no other way to go on.
      da: Udkobl på Eget Tracé kun ATP efter aftale, og kun hvis der ikke kan køres videre på anden vis.
    - id: "32.5"
      roles: [driver, signaller]
      title: {en: "ATP is needed again", da: "ATP skal indkobles igen"}
      en: In the street, cut ATP out only by agreement, and have it in again before the signals begin.
      da: Udkobl i gaden kun ATP efter aftale, og hav det inde igen, før signalerne begynder.
