"""English and Danish for the reasons."""

from togvej.reasons import Why

REASON_WORDS: dict[Why, tuple[str, str]] = {
    Why.NO_SUCH_ROUTE: ("no route leads from {start} to {end}", "der går ingen rute fra {start} til {end}"),
    Why.ROUTE_NOT_SET: ("no such route is set from {start}", "der er ikke indstillet en sådan rute fra {start}"),
    Why.OPPOSING_ROUTE: (
        "section {section} is locked the other way, for {holder}",
        "afsnit {section} er låst i modsat retning for {holder}",
    ),
    Why.CONFLICTING_ROUTE: ("section {section} is locked for {holder}", "afsnit {section} er låst for {holder}"),
    Why.CONFLICTING_OVERLAP: (
        "section {section} is held as the overlap of {holder}",
        "afsnit {section} er låst som sikkerhedsafstand for {holder}",
    ),
    Why.JUNCTION_OCCUPIED: (
        "train {train} occupies the section at {points}",
        "tog {train} besætter afsnittet ved {points}",
    ),
    Why.POINTS_IN_ROUTE: ("points {points} are locked for {holder}", "sporskifte {points} er låst for {holder}"),
    Why.POINTS_LOCKED: ("points {points} are locally locked", "sporskifte {points} er lokalaflåst"),
    Why.POINTS_UNDETECTED: ("points {points} have no detection", "sporskifte {points} mangler kontrol"),
    Why.POINTS_MOVING: ("points {points} are moving", "sporskifte {points} er under omstilling"),
    Why.TRAIN_AHEAD: ("train {train} stands in its way", "tog {train} holder i vejen"),
    Why.WOULD_DEADLOCK: (
        "it is held because it could not get past {trains}",
        "det holdes tilbage, da det ikke kan komme forbi {trains}",
    ),
    Why.NO_WAY: (
        "no route leads from here to its next call, {station}",
        "der går ingen rute herfra til næste standsningssted, {station}",
    ),
    Why.AWAITS_ROUTE: ("no route has been set from {start}", "der er ikke indstillet rute fra {start}"),
    Why.PLACE_OCCUPIED: (
        "it cannot enter: train {train} occupies its place",
        "det kan ikke sættes ind: tog {train} besætter pladsen",
    ),
    Why.PLACE_LOCKED: (
        "it cannot enter: its place is locked for {holder}",
        "det kan ikke sættes ind: pladsen er låst for {holder}",
    ),
    Why.NO_ROOM: (
        "it is too long for every platform track at {station}",
        "det er for langt til alle perronspor i {station}",
    ),
    Why.AWAITS_STOCK: ("it is formed from train {train}, which is stuck", "det dannes af tog {train}, som sidder fast"),
    Why.NOT_ON_LAYOUT: ("train {train} is not on the layout now", "tog {train} er ikke på anlægget nu"),
    Why.ONBOARD_FAILED: ("its on-board unit has failed", "det mobile togkontrolanlæg har fejl"),
    Why.EMERGENCY_BRAKE: ("its emergency brake has not been released", "nødbremsen er ikke løst"),
    Why.STOP_ORDER: ("a stop order holds train {train}", "en stopordre holder tog {train} tilbage"),
    Why.NO_STOP_ORDER: ("train {train} has no stop order", "tog {train} har ingen stopordre"),
    Why.ORDERED_TO_STAY: ("it has a written order to stay", "det har en Skriftlig ordre - Bliv holdende"),
    Why.END_OF_ORDER: (
        "it has reached the end of its written order, {end}",
        "det har nået endepunktet for sin skriftlige ordre, {end}",
    ),
    Why.HELD_BY_DRIVER: ("its driver holds it at rest", "føreren holder det stille"),
    Why.STALLED: ("it is too weak for the gradient", "det har ikke trækkraft nok til stigningen"),
    Why.WRECKED: ("train {train} has been in an accident", "tog {train} har været ude for et uheld"),
    Why.NOT_STANDING: (
        "train {train} is moving. Wait until it stands still",
        "tog {train} kører. Vent, til det holder stille",
    ),
    Why.NOT_SUPERVISED: ("train {train} is not supervised", "tog {train} er ikke overvåget"),
    Why.NOT_IN_RM: ("train {train} is not in RM", "tog {train} er ikke i RM"),
    Why.ABOVE_PERMITTED: (
        "train {train} is above its permitted speed",
        "tog {train} kører hurtigere end tilladt",
    ),
    Why.NOT_AHEAD: (
        "{end} does not lie that way from train {train}",
        "{end} ligger ikke i den retning fra tog {train}",
    ),
    Why.SEVERAL_MARKERS: (
        "the order would take train {train} past {markers}. Give one order for each marker",
        "ordren ville føre tog {train} forbi {markers}. Giv én ordre for hvert",
    ),
    Why.POINTS_NOT_SECURED: (
        "points {points} are not detected and locked in the {lie} position. Set the route, or move and lock them",
        "sporskifte {points} er ikke i kontrol og låst i rette stilling. Indstil ruten, eller omstil og lokalaflås det",
    ),
    Why.AREA_OCCUPIED: (
        "train {train} is on the track to be used. Wait until it has left, or state that the track is occupied",
        "tog {train} er i området. Vent, til det er kørt, eller anfør besat spor på ordren",
    ),
    Why.AREA_AUTHORISED: (
        "train {train} may run on the track to be used. Withdraw its authority first",
        "tog {train} har tilladelse til at køre i området. Træk den tilbage først",
    ),
    Why.NEXT_SECTION_AUTHORISED: (
        "train {train} may enter the track section after {end}. Withdraw its authority first",
        "tog {train} må køre ind i sporafsnittet efter {end}. Træk tilladelsen tilbage først",
    ),
    Why.NEXT_SECTION_OPPOSED: (
        "train {train} may run toward {end} from the other side. Withdraw its authority first",
        "tog {train} må køre mod {end} fra den anden side. Træk tilladelsen tilbage først",
    ),
    Why.AUTHORITY_GIVEN: (
        "train {train} may still use the route. Have it stand and stay first",
        "tog {train} kan stadig benytte ruten. Sørg først for, at det holder stille og bliver holdende",
    ),
    Why.TRAINS_COLLIDED: ("trains {train} and {other} collided", "tog {train} og {other} kolliderede"),
    Why.BUFFER_STOP_HIT: ("train {train} hit the buffer stop", "tog {train} påkørte sporstopperen"),
    Why.AUTHORITIES_OVERLAP: (
        "trains {train} and {other} were allowed on the same track",
        "tog {train} og {other} havde tilladelse til samme spor",
    ),
    Why.MOVED_UNDER_TRAIN: (
        "points {points} moved under train {train}",
        "sporskifte {points} blev omstillet under tog {train}",
    ),
    Why.RUN_THROUGH: ("train {train} ran through points {points}", "tog {train} skar sporskifte {points} op"),
    Why.PASSED_END: ("train {train} passed the end of its authority", "tog {train} passerede sit endepunkt"),
    Why.TOO_FAST: (
        "train {train} ran too fast where the limit is {limit} km/h",
        "tog {train} kørte for hurtigt, hvor grænsen er {limit} km/t",
    ),
    Why.POINTS_CLAMPED: ("points {points} are clamped", "sporskifte {points} er pålagt låsebolt"),
    Why.BLOCKED: ("section {section} is blocked", "afsnit {section} er spærret"),
    Why.SECTION_DISTURBED: ("section {section} shows occupied", "afsnit {section} viser besat"),
    Why.MARKED: ("it is marked as a failed train", "det er markeret som fejlramt tog"),
    Why.NOT_MARKED: ("train {train} is not marked as failed", "tog {train} er ikke markeret som fejlramt"),
    Why.CANNOT_MOVE: ("train {train} cannot move by itself", "tog {train} kan ikke køre ved egen kraft"),
    Why.AWAITS_COUPLING: (
        "train {train} waits to be coupled or split",
        "tog {train} venter på at blive koblet eller delt",
    ),
    Why.NOTHING_TO_COUPLE: (
        "no train stands just ahead of train {train}",
        "der holder ikke et tog lige foran tog {train}",
    ),
    Why.NO_SPLIT: ("train {train} is not due to be split here", "tog {train} skal ikke deles her"),
    Why.NO_ORDER: ("train {train} is not running on a written order", "tog {train} kører ikke på en skriftlig ordre"),
    Why.NOT_AT_PLATFORM: ("train {train} does not stand at a platform", "tog {train} holder ikke ved perron"),
    Why.BEING_EXAMINED: (
        "train {train} has a fault that its driver has not got past",
        "tog {train} har en fejl, som føreren ikke har afhjulpet",
    ),
    Why.NO_CASE: (
        "no procedure that is running there has {act} as a step",
        "ingen igangværende procedure dér har {act} som trin",
    ),
    Why.TAKES_TIME: ("the work takes time, and is done at {time}", "arbejdet tager tid og er færdigt kl. {time}"),
    Why.NO_CONTACT: ("there is no radio contact with train {train}", "der er ikke radiokontakt med tog {train}"),
    Why.NO_NUMBER: ("the mobile number of train {train} is not known", "mobilnummeret til tog {train} kendes ikke"),
    Why.NOTHING_SEEN: (
        "the driver of train {train} has noticed nothing to report",
        "føreren på tog {train} har intet at melde",
    ),
    Why.NO_SUCH_POST: ("{person} does not hold that role", "{person} har ikke den rolle"),
    Why.NOT_EXAMINED: ("train {train} has not been examined", "tog {train} er ikke undersøgt"),
    Why.OUT_OF_ORDER: ("it comes after {act}, which has not been done", "det kommer efter {act}, som ikke er udført"),
    Why.FORBIDDEN_HERE: ("{act} is not allowed here today", "{act} er ikke tilladt her i dag"),
    Why.NOT_IDENTIFIED: ("the two parties did not say who they were", "parterne identificerede sig ikke"),
    Why.NOT_READ_BACK: ("the message was not read back and confirmed", "meldingen blev ikke gentaget og bekræftet"),
    Why.MISREAD: (
        "the read-back differs from the message. Say Forkert, and repeat it",
        "gentagelsen stemmer ikke med meldingen. Sig Forkert, og gentag den",
    ),
    Why.NUMBER_USED: (
        "authorisation number {number} has been used today. Take a new one",
        "autorisationsnummer {number} er brugt i dag. Vælg et nyt",
    ),
    Why.RADIO_WORKS: ("the train radio works. Use that", "togradioen virker. Brug den"),
    Why.ROLE_CONFLICT: (
        "{person} would be both signaller and maintenance coordinator. Give up one role first",
        "{person} ville være både trafikleder og D&V-koordinator. Afgiv først den ene rolle",
    ),
    Why.SECOND_MOVEMENT: (
        "{person} already leads a shunting movement. End that first",
        "{person} leder allerede en rangerbevægelse. Afslut den først",
    ),
    Why.NOT_HANDED_OVER: (
        "{person} has the area. Report for duty, and have it handed over",
        "{person} har området. Mød til tjeneste, og få det overleveret",
    ),
    Why.NO_EMERGENCY: (
        "no danger is known there, and the driver of train {train} has not agreed",
        "der er ingen kendt fare, og det er ikke aftalt med tog {train}",
    ),
    Why.AREA_UNSAFE: (
        "the area around {site} is not safe yet. Wait for the all-clear",
        "området ved {site} er endnu ikke sikkert. Afvent klarmelding",
    ),
    Why.ORDER_IN_FORCE: (
        "train {train} has a written order over this track. Let it finish, or order it to stay",
        "tog {train} har en skriftlig ordre over sporet. Lad det køre færdigt, eller giv Bliv holdende",
    ),
    Why.NOT_REPORTED_FAILED: ("train {train} has not been reported as failed", "tog {train} er ikke meldt fejlramt"),
    Why.TRAIN_RUNS_NEAR: (
        "train {train} is running in this or the next section. Wait until it stands or has left",
        "tog {train} kører i dette eller et tilstødende afsnit. Vent, til det holder eller er væk",
    ),
    Why.EMERGENCY_FIRST: (
        "trains can still run into the emergency at {site}. Stop them first",
        "tog kan stadig køre ind i nødsituationen ved {site}. Stands dem først",
    ),
    Why.NO_LEAVE: (
        "the signaller has not permitted it. Ask first",
        "der er ikke givet tilladelse. Spørg først",
    ),
    Why.END_POINT_AHEAD: (
        "train {train} has no leave to go beyond its end point",
        "tog {train} har ikke tilladelse til at køre forbi sit endepunkt",
    ),
    Why.DERAILED: ("train {train} is derailed", "tog {train} er afsporet"),
    Why.DEFECTIVE: (
        "train {train} is defective, and waits for instructions",
        "tog {train} er defekt og afventer instruktioner",
    ),
    Why.AWAITS_WORD: (
        "train {train} waits for the signaller's word to go on",
        "tog {train} afventer tilladelse til at køre videre",
    ),
    Why.NOT_READY: ("train {train} has not been found safe and ready", "tog {train} er ikke fundet sikkert og klart"),
    Why.ABOVE_CAP: ("the train may run at no more than {limit} km/h now", "toget må højst køre {limit} km/t nu"),
    Why.POINTS_UNPROVEN: (
        "points {points} have no detection. Have them seen to lie {lie} and, if facing, clamped and locked",
        "sporskifte {points} mangler kontrol. Få stillingen set efter; modgående kræver låsebolt og lokalaflåsning",
    ),
    Why.NOT_KNOWN_EMPTY: (
        "section {section} is not known to be empty. Establish that first",
        "det er ikke fastslået, at afsnit {section} er frit. Undersøg det først",
    ),
    Why.NOT_WARNED: (
        "the driver of train {train} has not been warned of the approach",
        "føreren på tog {train} er ikke varslet om det andet tog",
    ),
    Why.TAIL_SIGNAL_UNTOLD: (
        "the order does not say that train {train} has no tail signal",
        "ordren oplyser ikke, at tog {train} mangler slutsignal",
    ),
    Why.SPEED_MISSING: (
        "the order must state a speed of at most {limit} km/h",
        "ordren skal angive en hastighed på højst {limit} km/t",
    ),
    Why.TRAILING_NOT_PERMITTED: (
        "the coordination group has not allowed points {points} to be trailed",
        "koordinationsgruppen har ikke tilladt driftsopskæring af sporskifte {points}",
    ),
    Why.TRAILED_ONE_WAY: (
        "points {points} have been trailed, and may be passed only from behind and as they lie",
        "sporskifte {points} er driftsopskåret og må kun befares medgående og som det ligger",
    ),
    Why.LOG_BARS: ("the log bars points {points}", "trafiklederloggen udelukker kørsel i sporskifte {points}"),
    Why.NOT_BLOCKED: ("the area for {site} is not blocked", "området for {site} er ikke spærret"),
    Why.NOT_PROTECTED: (
        "train {train} can still move in the area. Stop it, or let it pass first",
        "tog {train} kan stadig køre i området. Stands det, eller lad det passere først",
    ),
    Why.STILL_NEEDED: (
        "those who asked for the protection of {site} have not said that it can end",
        "de, der bad om beskyttelsen af {site}, har ikke meldt, at den kan ophøre",
    ),
    Why.NOT_CONFIRMED_SAFE: (
        "the maintenance coordinator has not confirmed that {site} is safe",
        "D&V-koordinatoren har ikke bekræftet, at der kan køres ved {site}",
    ),
    Why.NOT_TOLD_ASSISTING: (
        "the driver of train {train} has not been told that it is assisting",
        "føreren på tog {train} har ikke fået at vide, at det er hjælpetog",
    ),
    Why.NOT_CLEARED: (
        "train {train} has not been cleared to go on after the incident",
        "koordinationsgruppen har ikke frigivet tog {train} efter hændelsen",
    ),
    Why.NOT_INSPECTED: (
        "no technician has inspected points {points} since they were trailed",
        "ingen tekniker har efterset sporskifte {points} efter opskæringen",
    ),
    Why.NOT_AT_THE_POINTS: (
        "train {train} does not stand next before points {points}",
        "tog {train} holder ikke lige før sporskifte {points}",
    ),
    Why.TWO_PLACES: (
        "{person} cannot be both in the control centre and out on the line",
        "{person} kan ikke både være i trafikkontrolcentret og ude på banen",
    ),
    Why.WRONG_WAY: (
        "train {train} left the way of its written order at points {points}",
        "tog {train} forlod den beordrede vej ved sporskifte {points}",
    ),
    Why.LOOSE_POINTS: (
        "train {train} ran on to points {points}, whose blades nothing held",
        "tog {train} kørte modgående over sporskifte {points}, hvis tunger ikke var fastholdt",
    ),
    Why.HIT_OBSTACLE: ("train {train} struck an obstacle", "tog {train} påkørte en forhindring"),
    Why.HIT_PERSON: ("train {train} struck a person", "tog {train} påkørte en person"),
    Why.PEOPLE_IN_PATH: (
        "train {train} could run on to track where people were",
        "tog {train} kunne køre ind på et spor, hvor der var personer",
    ),
    Why.ELECTRIC_BAR: (
        "section {section} is barred to electric trains",
        "afsnit {section} er spærret for elektriske tog",
    ),
    Why.SNOWED_IN: ("snow closes the track ahead", "sne lukker sporet forude"),
    Why.AWAITS_SHUNTER: ("it waits for its shunter", "det venter på sin rangerleder"),
    Why.NO_OVERLAP: (
        "the route to {end} has no overlap. Tell the driver first",
        "ruten til {end} er uden sikkerhedsafstand. Underret først føreren",
    ),
    Why.SPEED_UNTOLD: (
        "the driver of train {train} has not been told of the {limit} km/h ahead",
        "føreren af tog {train} er ikke underrettet om de {limit} km/t forude",
    ),
    Why.NO_POWER: ("train {train} has no traction current", "tog {train} har ingen kørestrøm"),
    Why.NO_INDICATION: ("its ICI panel shows no indication", "ICI-panelet viser ingen indikering"),
    Why.NO_RUN: (
        "train {train} has no run agreed. Ask for one first",
        "tog {train} har ingen aftalt kørsel. Anmod først om en",
    ),
    Why.NOT_FITTED: ("train {train} does not have that equipment", "tog {train} har ikke det udstyr"),
    Why.PANEL_OFF: ("the ICI panel of train {train} is off", "ICI-panelet i tog {train} er slukket"),
    Why.NO_ALARM: ("train {train} has no ICI alarm", "tog {train} har ingen ICI-alarm"),
    Why.NO_SHEET: ("train {train} has no brake sheet", "tog {train} har ingen bremseseddel"),
    Why.NOT_SHUNTED: ("train {train} is not in a shunter's charge", "tog {train} er ikke overladt til en rangerleder"),
    Why.NO_MOVEMENT: (
        "no such movement is planned for train {train}",
        "der er ikke planlagt en sådan bevægelse for tog {train}",
    ),
    Why.NO_TONE: (
        "the driver of train {train} cannot hear the shunting radio",
        "føreren af tog {train} kan ikke høre rangerradioen",
    ),
    Why.NOT_LOCAL_POINTS: (
        "points {points} are the signaller's to move",
        "sporskifte {points} er centralbetjent",
    ),
    Why.NOT_THERE: (
        "train {train} is not at the place that the order names",
        "tog {train} er ikke på det sted, som ordren angiver",
    ),
    Why.NO_SUCH_WORK: ("there is no such work as {work}", "der findes ikke et sådant arbejde som {work}"),
    Why.ID_TAKEN: ("the id {work} is in use", "id'et {work} er i brug"),
    Why.WRONG_STAGE: ("{work} is not at the stage for that", "{work} er ikke på det stadie"),
    Why.NO_TERMINAL: (
        "the handheld terminal for {work} cannot be used",
        "den håndholdte terminal til {work} kan ikke bruges",
    ),
    Why.NOT_SCANNED: (
        "no tag at a limit of {work} has been scanned. Scan one first",
        "der er ikke scannet et mærke ved grænsen af {work}. Scan først",
    ),
    Why.MANAGER_GONE: (
        "the call went to a manager who has handed {work} over",
        "opkaldet gik til en sporspærringsleder, som har overdraget {work}",
    ),
    Why.NOT_INSIDE: ("that does not lie inside {work}", "det ligger ikke inden for {work}"),
    Why.NO_WIRE: ("there is no overhead line there", "der er ingen køreledning dér"),
    Why.TRAIN_IN_SIGHT: (
        "train {train} is in sight. Wait until it has passed",
        "tog {train} er i sigte. Vent, til det er passeret",
    ),
    Why.OVERLAPS_WORK: (
        "{work} overlaps {other}. Lift or change one of them first",
        "{work} overlapper {other}. Ophæv eller ændr først den ene",
    ),
    Why.TOO_NEAR_LIMIT: (
        "the worksite is less than {metres} m from a limit of {work}",
        "arbejdsstedet ligger under {metres} m fra en grænse af {work}",
    ),
    Why.LOCKS_DIFFER: (
        "points {points} are not locked with {work} as was agreed",
        "sporskifte {points} er ikke aflåst med {work} som aftalt",
    ),
    Why.WRONG_PLACE: (
        "the manager stands at {end}, which is no limit of {work}",
        "sporspærringslederen står ved {end}, som ikke er en grænse for {work}",
    ),
    Why.TERMINAL_WORKS: (
        "the handheld terminal for {work} works. Use it",
        "den håndholdte terminal til {work} virker. Brug den",
    ),
    Why.SPLIT_DIFFERS: (
        "that is not the split of {work} that was agreed",
        "det er ikke den aftalte opdeling af {work}",
    ),
    Why.WORK_GOES_ON: ("people are still at work in {work}", "der arbejdes stadig i {work}"),
    Why.MACHINE_ON_TRACK: (
        "a machine is still on the rails in {work}",
        "der står stadig en maskine på sporet i {work}",
    ),
    Why.MOVEMENT_GOES_ON: (
        "the movement with train {train} has not ended",
        "rangerbevægelsen med tog {train} er ikke afsluttet",
    ),
    Why.NOT_IN_FORCE: ("{work} is not in force. Wait until it is", "{work} er ikke i kraft. Vent, til det sker"),
    Why.NOT_MARKED_OUT: (
        "the worksite in {work} has no stop boards. Put them up first",
        "arbejdsstedet i {work} har ingen stopmærker. Opsæt dem først",
    ),
    Why.NO_SAFETY_PLAN: ("the work in {work} has no safety plan", "arbejdet i {work} har ingen jernbanesikkerhedsplan"),
    Why.NO_PERMIT: (
        "there is no permit to work under isolation {work}",
        "der er ingen arbejdstilladelse under kørestrømsafbrydelse {work}",
    ),
    Why.TOO_NEAR_TRACK: (
        "the work in {work} comes within {metres} m of a track in use",
        "arbejdet i {work} kommer nærmere end {metres} m på et spor i drift",
    ),
    Why.TOO_NEAR_WIRE: (
        "the work in {work} comes within {metres} m of live parts",
        "arbejdet i {work} kommer nærmere end {metres} m på spændingsførende dele",
    ),
    Why.NO_FENCE: (
        "the work in {work} is within {metres} m of a track in use, and has no fence",
        "arbejdet i {work} er nærmere end {metres} m på et spor i drift og uden hegn",
    ),
    Why.NO_SLEW_LIMITER: ("the machine in {work} has no slew limiter", "maskinen i {work} har ingen svingbegrænser"),
    Why.NOT_FOR_A_LOOKOUT: (
        "{work} is not work that a lookout may protect. Take a possession",
        "{work} må ikke udføres under vagtpost. Brug en sporspærring",
    ),
    Why.TOO_SLOW_TO_CLEAR: ("team {work} takes too long to get clear", "hold {work} er for længe om at rømme"),
    Why.SIGHT_TOO_SHORT: (
        "the lookout of {work} cannot see the {metres} m needed",
        "vagtposten for {work} kan ikke se de krævede {metres} m",
    ),
    Why.NEEDS_HORN: ("team {work} must be warned by a horn", "hold {work} skal varsles med horn"),
    Why.NOT_HEARD: ("team {work} cannot hear its lookout", "hold {work} kan ikke høre sin vagtpost"),
    Why.NOT_RESTED: ("{person} has not had a break from the watch", "{person} har ikke haft pause fra vagten"),
    Why.DETAILS_DIFFER: (
        "the place or speed given is not that of {work}",
        "det oplyste sted eller hastigheden svarer ikke til {work}",
    ),
    Why.MARGIN_TOO_SMALL: (
        "no technician has reported the fault, so the restriction reaches {metres} m each side",
        "ingen tekniker har meldt fejlen, så nedsættelsen skal nå {metres} m til hver side",
    ),
    Why.STILL_BLOWING: ("the wind still calls for {work}", "vinden kræver stadig {work}"),
    Why.ORDER_TOO_FAST: (
        "train {train} has a written order through it at more than {limit} km/h",
        "tog {train} har en skriftlig ordre gennem den med over {limit} km/t",
    ),
    Why.NOT_BARRED: (
        "electric trains are not barred from {work}. Bar them first",
        "der er ikke spærret for elektriske tog i {work}. Spær først",
    ),
    Why.WIRE_IS_OFF: ("there is no traction current at {place}", "der er ingen kørestrøm ved {place}"),
    Why.NOT_SAFE_TO_SWITCH_ON: (
        "{work} has not been given back, so people may be at the wire",
        "{work} er ikke meldt tilbage, så der kan være personer ved ledningen",
    ),
    Why.TOO_NEAR_TORN_WIRE: (
        "nobody may come within {metres} m of the torn wire at {site}",
        "ingen må komme nærmere end {metres} m på den nedfaldne køreledning ved {site}",
    ),
    Why.TORN_AND_LIVE: (
        "the torn wire at {site} is not isolated. Ask for an emergency isolation",
        "den nedrevne ledning ved {site} er ikke afbrudt. Anmod om nødudkobling",
    ),
    Why.LAMP_NOT_STEADY: (
        "the blue lamp of train {train} is not steady",
        "den blå lampe i tog {train} lyser ikke fast",
    ),
    Why.RED_LAMP: ("train {train} has no indication to proceed", "tog {train} har ingen indikering til at køre"),
    Why.ALARM_SOUNDS: (
        "the ICI alarm of train {train} sounds. Stop, and report it",
        "ICI-alarmen i tog {train} lyder. Stands, og meld det",
    ),
    Why.UNIT_UNSOUND: (
        "the ICI unit of train {train} is not fit for use",
        "ICI-anlægget i tog {train} er ikke i orden",
    ),
    Why.BRAKES_UNFIT: (
        "the brakes of train {train} do not meet the rules",
        "bremserne i tog {train} opfylder ikke reglerne",
    ),
    Why.SHEET_WRONG: ("the brake sheet does not agree with train {train}", "bremsesedlen stemmer ikke med tog {train}"),
    Why.LOAD_UNDECLARED: ("the load of train {train} has not been declared", "læsset på tog {train} er ikke oplyst"),
    Why.PARKING_UNTOLD: (
        "train {train} is to be parked here, and the report does not say so",
        "tog {train} skal parkeres her, men det fremgår ikke af meldingen",
    ),
    Why.OUT_OF_GAUGE: (
        "the transport in train {train} may not use {place}",
        "transporten i tog {train} må ikke benytte {place}",
    ),
    Why.FOULS_POINTS: (
        "train {train} stands foul of points {points}",
        "tog {train} holder ikke frit af sporskifte {points}",
    ),
    Why.POINTS_LIE_WRONG: (
        "points {points} do not lie for the movement. Throw them first",
        "sporskifte {points} ligger ikke til bevægelsen. Omstil det først",
    ),
    Why.BOARD_IN_THE_WAY: (
        "a stop board of {work} stands in the movement's way",
        "et stopmærke i {work} står i vejen for bevægelsen",
    ),
    Why.NOT_AT_EXIT: ("train {train} does not stand at the way out", "tog {train} holder ikke ved udkørslen"),
    Why.EXIT_OBSTRUCTED: (
        "something is in the way between train {train} and the marker",
        "der er en hindring mellem tog {train} og afsnitsmærket",
    ),
    Why.STILL_PARKED: ("train {train} is still parked there", "tog {train} er stadig parkeret der"),
    Why.UNDER_INVESTIGATION: (
        "{site} is under investigation. Wait until it is released",
        "{site} er under undersøgelse. Vent på frigivelse",
    ),
    Why.EMERGENCY_STOP: ("Emergency Stop is engaged at {station}", "ES er indkoblet på {station}"),
    Why.SIGNALLING_SUSPENDED: ("signalling from {signal} is suspended", "signalgivningen fra {signal} er aflyst"),
    Why.SIGNAL_DARK: ("signal {signal} has failed", "signal {signal} er i uorden"),
    Why.PAST_A_SIGNAL: (
        "it has passed signal {signal} at Stop, and needs an order to go on",
        "det har passeret signal {signal} på Stop og skal have tilladelse til at køre videre",
    ),
    Why.NO_LINE_BLOCK: (
        "there is no line block for the left track from {start}",
        "der er ingen linjeblok ad venstre spor fra {start}",
    ),
    Why.ROAD_OUT: ("{road} is out of order", "{road} er i uorden"),
    Why.ROAD_OPEN: ("{road} is not secured", "{road} er ikke sikret"),
    Why.NO_LINK: (
        "there is no link to the interlocking at {station}",
        "der er ingen forbindelse til sikringsanlægget på {station}",
    ),
    Why.WORKED_LOCALLY: ("{station} is worked from its own panel", "{station} er i lokaldrift"),
    Why.NOT_WORKED_LOCALLY: ("{station} is not worked from its own panel", "{station} er ikke i lokaldrift"),
    Why.NO_SIGNALS: ("{site} has no signals", "{site} har ingen signaler"),
    Why.CENTRE_EMPTY: ("the control centre has been evacuated", "OCC er evakueret"),
    Why.NOT_IN_THE_BOOK: ("{act} is not done under {book}", "{act} findes ikke i {book}"),
    Why.NOT_AT_THE_ROAD: (
        "train {train} does not stand at a road that is not secured",
        "tog {train} holder ikke ved en vej, der ikke er sikret",
    ),
    Why.NO_GUARD: ("nobody guards {road}", "{road} er ikke bevogtet"),
    Why.ATP_FAILED: ("the ATP of train {train} does not work", "ATP i tog {train} virker ikke"),
    Why.NOTHING_AHEAD: ("nothing ahead bids train {train} stop", "intet forude påbyder tog {train} at standse"),
    Why.AUTOMATIC_ON: ("signal {signal} is still worked automatically", "signal {signal} er stadig i automatisk drift"),
    Why.ROUTE_STORED: ("a route is stored from {signal}", "der er magasineret en togvej fra {signal}"),
    Why.NOT_HINDERED: (
        "a route can still be signalled from {signal} into {site}",
        "der kan stadig stilles signal fra {signal} ind i {site}",
    ),
    Why.SIGNAL_CAN_CLEAR: ("train {train} can be signalled", "der kan stilles signal for tog {train}"),
    Why.RIGHT_TRACK_OPEN: ("train {train} can use the right track", "tog {train} kan køre ad højre spor"),
    Why.TOO_CLOSE: (
        "train {train} comes within {metres} m of train {other}",
        "tog {train} kommer nærmere end {metres} m på tog {other}",
    ),
    Why.SIGNAL_AT_STOP: ("signal {signal} shows Stop", "signal {signal} viser Stop"),
    Why.NOT_QUALIFIED: ("{person} is not trained for {what}", "{person} er ikke uddannet til {what}"),
    Why.NOT_LISTED: (
        "{work} is neither in the IH nor in a correction to it",
        "{work} er hverken optaget i IH eller i en rettelse til IH",
    ),
    Why.REPORTED_FREE: ("the track of {work} has been reported free", "sporet i {work} er meldt frit og farbart"),
    Why.NOT_YET_PASSED: ("train {train} has not yet passed {work}", "tog {train} har endnu ikke passeret {work}"),
    Why.STILL_FAILED: ("train {train} still stands failed there", "tog {train} holder stadig nedbrudt der"),
    Why.ATP_UNCHECKED: (
        "the ATP supervision of {work} has not been checked in this direction",
        "ATP-overvågningen af {work} er ikke kontrolleret i denne køreretning",
    ),
    Why.PASSENGERS_ALIGHTING: (
        "train {train} stands at a platform with its doors released",
        "tog {train} holder ved perron med frigivne døre",
    ),
    Why.BEYOND_THE_STATION: (
        "train {train} would be shunted beyond the station limits, on track that is in traffic",
        "tog {train} ville blive rangeret ud over stationsgrænsen på trafikeret spor",
    ),
    Why.NOT_A_SECTION: ("{site} is not a section with axle counters", "{site} er ikke et togdetekteringsafsnit"),
    Why.OUTSIDE_POSSESSION: (
        "work vehicle {train} would run outside a possession",
        "arbejdskøretøj {train} ville køre uden for en sporspærring",
    ),
    Why.RAN_ON_TO_ROAD: (
        "train {train} ran on to {road} with road traffic neither stopped nor warned",
        "tog {train} kørte ud på {road}, uden at vejtrafikken var standset eller advaret",
    ),
    Why.BRIDGED: (
        "electric train {train} ran into an isolated segment",
        "det elektriske tog {train} kørte ind i en afbrudt sektion",
    ),
    Why.WIRE_IS_LIVE: (
        "people were at the wire of segment {segment} while it was live",
        "der var personer ved ledningen i sektion {segment}, mens den var spændingsførende",
    ),
    Why.NO_SUCH_CENTRE: ("this layout has no {centre}", "dette anlæg har ingen {centre}"),
    Why.NO_NEIGHBOUR: ("there is no other control centre to tell", "der er ingen anden central at underrette"),
    Why.OTHER_CENTRE: ("that is worked by the {centre}", "det betjenes af {centre}"),
    Why.WRONG_LEVEL: (
        "the on-board unit of train {train} is not set for the system ahead",
        "togkontrolanlægget på tog {train} er ikke indstillet til systemet forude",
    ),
    Why.TUNNEL_SHARED: (
        "trains {train} and {other} were in the tunnel together, one with dangerous goods",
        "tog {train} og {other} var i tunnelen samtidig, det ene med farligt gods",
    ),
    Why.ENTERED_TOGETHER: (
        "trains {train} and {other} were let in at once from opposite ends, with no overlap",
        "tog {train} og {other} fik samtidig indkørsel fra hver sin side uden sikkerhedsafstand",
    ),
    Why.NO_TRACK_NAMED: (
        "say which main track train {train} is to use",
        "angiv, hvilket hovedspor tog {train} skal bruge",
    ),
    Why.NO_WIND_SPEED: (
        "the wind table gives no speed for train {train} just now",
        "vindtabellen giver lige nu ingen hastighed for tog {train}",
    ),
    Why.NO_CHANGE_HERE: (
        "train {train} does not stand at a change of system",
        "tog {train} holder ikke ved et systemskift",
    ),
    Why.NOT_IN_THE_TUNNEL: ("{site} is not in the tunnel", "{site} ligger ikke i tunnelen"),
    Why.NO_CONTROL_BOX: (
        "{road} has only signs, and nothing to switch on",
        "{road} har kun tavler og intet anlæg at tænde",
    ),
    Why.NOT_PLAIN: (
        "the message is not in plain speech, with its numbers digit by digit",
        "meldingen er ikke i klart sprog med tal ciffer for ciffer",
    ),
    Why.OTHER_SIDE: (
        "train {train} is on the other centre's side of the border",
        "tog {train} er på den anden centrals side af grænsen",
    ),
    Why.TRAIN_LACKS: ("train {train} is without {lack}", "tog {train} er uden {lack}"),
    Why.NOT_ACCEPTED: (
        "the other centre has not accepted train {train} for main track {track}",
        "den anden central har ikke tilladt tog {train} til hovedspor {track}",
    ),
    Why.NOT_ARRIVED: ("train {train} has not come in", "tog {train} er ikke ankommet"),
    Why.ARRIVAL_UNREPORTED: ("train {train} has not been reported in", "tog {train} er ikke ankomstmeldt"),
    Why.TUNNEL_DISTANCE: (
        "train {other} is not known to be through the tunnel ahead of train {train}",
        "tog {other} vides ikke at være gennem tunnelen foran tog {train}",
    ),
    Why.TUNNEL_TAKEN: (
        "train {train} may not be in the tunnel together with train {other}",
        "tog {train} må ikke være i tunnelen samtidig med tog {other}",
    ),
    Why.TRACK_NOT_HELD: (
        "routes into main track {track} in {zone} are not hindered",
        "signalgivning til hovedspor {track} i {zone} er ikke hindret",
    ),
    Why.TOO_MUCH_EXPLOSIVE: (
        "train {train} has more than {limit} kg of explosive in one wagon",
        "tog {train} har over {limit} kg eksplosivstof i én vogn",
    ),
    Why.WRONG_PARITY: (
        "train {train} has a number for the other direction",
        "tog {train} har et nummer til den modsatte retning",
    ),
    Why.RENUMBERED: (
        "train {train} has changed its number at the border",
        "tog {train} har skiftet nummer ved systemgrænsen",
    ),
    Why.WORKED_BY_HAND: (
        "signal {signal} may not be set automatically, or ahead of any train",
        "signal {signal} må ikke sættes automatisk eller uden et ventet tog",
    ),
    Why.NOT_AS_ANNOUNCED: (
        "the leave must name {person}, who drives {train}, and main track {track}",
        "tilladelsen skal nævne {person}, der fører {train}, og hovedspor {track}",
    ),
    Why.WEATHER_STOPS_IT: (
        "train {train} may not run on the bridge in this weather",
        "tog {train} må ikke køre på broen i dette vejr",
    ),
    Why.TRAFFIC_STOPPED: ("all traffic in {zone} is to be stopped", "al trafik i {zone} skal være standset"),
    Why.NOT_IN_WRITING: (
        "train {train} has not had {work} in writing, or from the station master",
        "tog {train} har ikke fået {work} skriftligt eller af stationsbestyreren",
    ),
    Why.UNFIT_TO_CHECK: (
        "train {train} is too slow or too short to check {work}",
        "tog {train} er for langsomt eller for kort til at kontrollere {work}",
    ),
    Why.NOT_A_WHOLE_STRETCH: (
        "{work} has no signs, and does not cover a whole stretch",
        "{work} er uden mærker og dækker ikke en hel strækning",
    ),
    Why.ON_BOTH_SIDES: ("{work} lies on both sides of the border", "{work} ligger på begge sider af systemgrænsen"),
    Why.OTHER_SIDE_OPEN: (
        "there is no possession on the other side of the border from {work}",
        "der er ingen sporspærring på den anden side af grænsen fra {work}",
    ),
    Why.NEXT_TRACK_OPEN: ("the track beside {work} is not closed", "nabosporet til {work} er ikke spærret"),
    Why.WORK_NOT_ALLOWED: ("work such as {work} is not allowed here", "arbejde som {work} er ikke tilladt her"),
    Why.LINE_NOT_FREE: (
        "train {train} is on the line, so the interval is not free of trains",
        "tog {train} er på strækningen, så intervallet er ikke togfrit",
    ),
    Why.ROUTE_NOT_ALLOWED: (
        "the route from {start} to {end} is not one of those allowed",
        "ruten fra {start} til {end} er ikke blandt de tilladte",
    ),
    Why.ENTRY_GIVEN: (
        "train {train} has been let in, and does not yet stand",
        "tog {train} har fået indkørsel og holder endnu ikke stille",
    ),
    Why.SHORT_OF_TRANSITION: (
        "{work} does not reach into the transition area",
        "{work} rækker ikke ind i transitionsområdet",
    ),
    Why.NO_PARKING: (
        "train {train} may not be parked on that track",
        "tog {train} må ikke parkeres på det spor",
    ),
    Why.CAB_NOT_LEADING: (
        "the cab of train {train} is not at the front of the movement",
        "førerrummet på tog {train} er ikke forrest i køreretningen",
    ),
    Why.END_UNBRAKED: (
        "the first or the last vehicle of train {train} has no automatic brake",
        "forreste eller bagerste enhed i tog {train} er uden automatisk bremse",
    ),
    Why.CROSSING_UNTOLD: (
        "the shunter of train {train} has not been told that {road} is faulty",
        "rangerlederen for tog {train} er ikke underrettet om, at {road} er fejlramt",
    ),
    Why.NO_TEST_LEVEL: (
        "the schedule of train {train} states no level for its test",
        "køreplanen for tog {train} angiver ikke testens niveau",
    ),
}
