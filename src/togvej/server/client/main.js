// Which page this is.
import { showChecks } from "./checks.js";
import { showServedDebrief } from "./debrief/served.js";
import { showInstructor } from "./instructor.js";
import { showLobby } from "./lobby.js";
import { showSeat } from "./seat/page.js";

const pages = { "/": showLobby, "/seat": showSeat, "/instructor": showInstructor, "/debrief": showServedDebrief, "/checks": showChecks };

addEventListener("hashchange", () => location.reload());
pages[location.pathname]();
