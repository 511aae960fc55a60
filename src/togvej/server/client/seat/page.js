// A seat: taking it, its briefing, and the desk that its role has.
import { Api } from "../api.js";
import { cabDesk } from "../cab/desk.js";
import { h } from "../dom.js";
import { pick, remembered, seatName, speakAs, t } from "../language.js";
import { signallerDesk } from "../panel/signaller.js";
import { frame } from "./frame.js";
import { handheldDesk } from "./handheld.js";
import { messagePage } from "./notices.js";

const DESKS = { panel: signallerDesk, cab: cabDesk, handheld: handheldDesk };

export function showSeat() {
  const token = location.hash.slice(1);
  const api = new Api(token, "/api/seat");
  const debrief = `/debrief#seat=${token}`;
  let fixed, page, stage;
  api.watch({
    lost: (denied) => (denied ? messagePage(t("link_dead")) : page?.lost()),
    show(items, first) {
      fixed = first ?? fixed;
      speakAs(fixed.dialect);
      const room = items.get("room");
      const now = `${room.id} ${room.status === "ended" ? "ended" : room.person ? "seated" : "empty"}`;
      if (now !== stage) {
        page?.leave();
        page = null;
        document.title = `${seatName(fixed.seat)} · ${pick(room.title)} · togvej`;
        if (room.status === "ended") ended(room, debrief, stage === `${room.id} seated` && room.solo);
        else if (!room.person) offerSeat(api, room, fixed.seat);
        else {
          page = frame({ api, fixed, room, debrief, runsClock: room.solo, makeDesk: DESKS[fixed.kind] });
          if (room.solo && room.status === "paused" && room.time < fixed.opens + 1) page.brief(items);
          if (stage && !stage.startsWith(`${room.id} `)) page.rewound();
        }
        stage = now;
      }
      page?.update(items);
    },
  });
}

function ended(room, debrief, justNow) {
  if (justNow && !room.trouble) location.assign(debrief);
  else messagePage(t("has_ended"), room.trouble && h("p.bad", room.trouble), h("a.button.primary", { href: debrief }, t("open_debrief")));
}

function offerSeat(api, room, seat) {
  const name = h("input", { required: true, maxlength: 60, autocomplete: "name", value: remembered("name") });
  const complaint = h("p.bad", { role: "alert" });
  function onsubmit(event) {
    event.preventDefault();
    api.ask("POST", "/take", { name: remembered("name", name.value) }).catch((error) => (complaint.textContent = error.message));
  }
  messagePage(pick(room.title), h("p.kicker", seatName(seat), " · ", t(room.mode)), h("p", pick(room.briefing)),
    h("form.stack", { onsubmit }, h("label", t("your_name"), name), complaint, h("button.primary.large", t("take_seat"))));
}
