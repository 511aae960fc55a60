// The instructor's desk: the truth on the diagram, the seats and their links, rewinding and saving.
import { Api } from "./api.js";
import { button, card, h, keyed, setText } from "./dom.js";
import { clock, language, pick, seatName, t } from "./language.js";
import { workspace } from "./panel/workspace.js";
import { callQueue } from "./seat/calls.js";
import { goalList } from "./seat/checklist.js";
import { controls, formHost, namer } from "./seat/form.js";
import { frame } from "./seat/frame.js";
import { messagePage, notices } from "./seat/notices.js";

export function showInstructor() {
  const exercise = decodeURIComponent(location.hash.slice(1));
  const api = Api.forInstructor(exercise);
  const debrief = `/debrief#exercise=${exercise}`;
  let page, ended;
  api.watch({
    exercise,
    lost: (denied) => (denied ? messagePage(t("no_access"), h("a", { href: "/" }, t("exercises"))) : page?.lost()),
    show(items, fixed) {
      const room = items.get("room");
      document.title = `${t("instructor")} · ${pick(room.title)} · togvej`;
      if (room.status !== "ended") page ??= frame({ api, fixed, room, debrief, runsClock: true, makeDesk: instructorDesk });
      else if (!ended) {
        page?.leave();
        const notice = notices();
        page = ended = { ...seatList({ api, notice }), lost() {} };
        messagePage(t("has_ended"), room.trouble && h("p.bad", room.trouble),
          h("a.button.primary", { href: debrief }, t("open_debrief")), page.element, notice.element);
      }
      page.update(items);
    },
  });
}

/** @param {import("./seat/frame.js").Seat} seat */
function instructorDesk(seat) {
  let latest;
  const namesOf = namer(seat, () => latest);
  const screen = workspace(seat, formHost(seat, namesOf));
  const [seats, calls, goals, record] = [seatList(seat, namesOf), callQueue(seat, namesOf), goalList(), recordCard(seat)];
  return {
    element: [screen.element, h("div.column.side", screen.tray, seats.element, goals.element, screen.alarms, screen.notes, record.element, calls.element)],
    key: screen.key,
    update(items) {
      latest = items;
      for (const part of [screen, seats, calls, goals, record]) part.update(items);
    },
  };
}

/** Without `namesOf`, no seat can be added. */
function seatList({ api, fixed, notice }, namesOf) {
  const list = h("div.stack");
  const show = keyed(list, (seat) => {
    const link = `${location.origin}/seat#${seat.token}`, name = seatName(seat);
    const field = h("input.link-field", { readonly: true, value: link, "aria-label": t("link_for", { name }), onfocus: () => field.select() });
    function copy() {
      field.select();
      // The clipboard's own API is closed to a page that is served without TLS to another computer.
      if (document.execCommand("copy")) notice.say(t("copied"));
    }
    return h("div.seat",
      h("p", h("b", name), " · ", seat.person ? [seat.person, h(`span.${seat.online ? "good" : "warn"}`, ` ${t(seat.online ? "online" : "offline_seat")}`)] : h("span.quiet", t("simulated"))),
      h("div.row.picker", field, button(t("copy"), copy), h("a.button", { href: link, target: "_blank" }, t("open")),
        button(t("revoke"), () => api.ask("POST", `/seats/${seat.id}/revoke`).then(() => notice.say(t("revoked")), notice.error))));
  });
  const local = ["127.0.0.1", "localhost", "[::1]"].includes(location.hostname);
  return {
    element: card(t("seats"), list, namesOf && seatAdder(api, fixed.roles, namesOf, notice), local && namesOf && h("p.quiet", t("links_local"))),
    update: (items) => show(items.of("seat")),
  };
}

function seatAdder(api, roles, namesOf, notice) {
  const slot = h("div");
  const form = { sites: [], fields: [{ name: "role", label: [t("role"), t("role")], required: true, choices: roles }, { name: "train", label: [t("drivers_train"), t("drivers_train")], names: "train" }] };
  let inputs;
  function ontoggle() {
    inputs = controls(form, {}, namesOf);
    slot.replaceChildren(inputs.element);
  }
  function onsubmit(event) {
    event.preventDefault();
    api.ask("POST", "/seats", inputs.read()).catch(notice.error);
  }
  return h("details", { ontoggle }, h("summary", t("add_seat")), h("form.stack", { onsubmit }, slot, h("button", t("add"))));
}

export async function rewind(api, time) {
  document.body.classList.add("busy");
  try {
    location.assign(`/instructor#${(await api.ask("POST", "/branches", { time })).id}`);
  } finally {
    document.body.classList.remove("busy");
  }
}

export const downloads = (api, notice) => [
  button(t("save_scenario"), () => api.download("/scenario", "scenario.yaml").catch(notice.error)),
  button(t("results_csv"), () => api.download(`/results?language=${language}`, "results.csv").catch(notice.error)),
];

function recordCard({ api, fixed, room, notice }) {
  const slider = h("input", { type: "range", min: fixed.opens, step: 1, "aria-label": t("rewind_to"), oninput: label });
  const go = button("", () => rewind(api, Number(slider.value)).catch(notice.error));
  let touched = false;
  function label(event) {
    touched ||= Boolean(event);
    setText(go, t("rewind", { time: clock(slider.value) }));
  }
  return {
    element: card(t("record"), slider, h("div.row", go, downloads(api, notice))),
    update() {
      slider.max = Math.floor(room.time);
      if (!touched) slider.value = Math.floor(room.time - 60);
      label();
    },
  };
}
