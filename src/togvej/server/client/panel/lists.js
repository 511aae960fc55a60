// What the diagram shows, as text: the trains, and the alarms that stand.
import { button, card, h, keyed, setText } from "../dom.js";
import { capital, pick, t } from "../language.js";
import { workFacts, workStage, workTitle } from "../seat/works.js";
import { trainState } from "./inspector.js";
import { hindranceText, trainFacts } from "./mainline.js";

const ALARMING = ["dark", "suspended", "emergency_stop", "unlinked", "worked_locally", "road_fault", "out_of_order"];
const BLOCKED_FOR = { place: "place", signal: "signal", station: "station", snow: "place", train: "train", way: "train", parked: "train" };

export function trainTable(select) {
  const body = h("tbody");
  const rows = new Map();
  const order = keyed(body, (_, number) => rows.get(number));
  const headings = ["train", "line", "towards", "next_call", "kmh", "mode", "delay", "state"];
  return {
    element: h("table.trains", h("thead", h("tr", headings.map((key) => h("th", t(key))))), body),
    update(items) {
      const trains = items.of("train").sort(([a, one], [b, other]) =>
        Boolean(other.flags.length) - Boolean(one.flags.length) || other.late - one.late || a.localeCompare(b, "en", { numeric: true }));
      for (const number of rows.keys()) if (!items.has(`train:${number}`)) rows.delete(number);
      for (const [number, train] of trains) {
        const name = () => h("td", button(number, () => select({ kind: "train", id: number }), "link"));
        if (!rows.has(number)) rows.set(number, h("tr", name(), headings.slice(1).map(() => h("td"))));
        const state = [...trainFacts(train), ...trainState(train), pick(train.waits)].filter(Boolean).join(" · ");
        [train.line, train.to, train.next, train.speed ?? "?", train.mode ?? "?", train.late ? `+${train.late}` : "", capital(state)]
          .forEach((text, index) => setText(rows.get(number).cells[index + 1], String(text ?? "")));
      }
      order(trains.map(([number]) => [number, number]));
    },
  };
}

export function workTable(select) {
  const body = h("tbody");
  const show = keyed(body, (work, id) => h("tr", h("td", button(workTitle(id, work), () => select({ kind: "work", id }), "link")),
    h("td", workStage(work)), h("td", workFacts(work).join(" · "))));
  return {
    element: h("table", h("thead", h("tr", ["work", "state", "where"].map((key) => h("th", t(key))))), body),
    update: (items) => show(items.of("work")),
  };
}

function* standing(items, geometry) {
  for (const [key, { site, about, what, call }] of items.of("concern")) {
    yield [key, geometry.thingOf(site), `${call ? `${t("emergency_call")}: ` : ""}${what.map(pick).join(", ")} · ${pick(about)}`];
  }
  for (const [id, { flags }] of [...items.of("train"), ...items.of("due")]) {
    for (const flag of flags.filter((one) => ["silent", "emergency_brake", "needs_route"].includes(one))) {
      yield [`${flag} ${id}`, { kind: "train", id }, `${t("train")} ${id}: ${t(flag)}`];
    }
  }
  for (const [id, points] of items.of("points")) if (points.undetected) yield [`points ${id}`, { kind: "points", id }, `${t("points")} ${id}: ${t("undetected")}`];
  for (const [prefix, kind] of [["signal", "marker"], ["station", "station"], ["road", "road"]]) {
    for (const [id, { flags }] of items.of(prefix)) {
      const raised = flags.filter((flag) => ALARMING.includes(flag));
      if (raised.length) yield [`${prefix} ${id} ${raised}`, { kind, id }, `${t(kind)} ${id}: ${raised.map((flag) => t(flag)).join(", ")}`];
    }
  }
  const blocks = new Map();
  for (const [id, section] of items.of("section")) {
    if (section.disturbed) yield [`section ${id}`, { kind: "section", id }, `${t("section")} ${id}: ${t("disturbed")}`];
    for (const [kind, name] of section.blocks) if (kind !== "hold") blocks.set(`${kind} ${name}`, [kind, name]);
  }
  for (const [key, [kind, name]] of blocks) yield [`block ${key}`, geometry.thingOf([BLOCKED_FOR[kind] ?? "work", name]), t(`block_${kind}`, { name })];
  for (const [key, held] of items.of("hindrance")) {
    const [track, from, to] = held.spans[0], metres = Math.round((from + to) / 2);
    yield [`block ${key}`, { kind: "section", id: geometry.sectionAt(track, metres), track, metres }, hindranceText(held)];
  }
  for (const [key, { text, details, site }] of items.of("defect")) yield [`defect ${key}`, geometry.thingOf(site), `⚡ ${pick(text)}: ${pick(details)}`];
}

/** An alarm blinks until it has been clicked, and stands until its cause is gone. */
export function alarmList(geometry, select) {
  const list = h("div.menu", { "aria-live": "polite" }), none = h("p.quiet", t("no_alarms"));
  const seen = new Set();
  let latest;
  const show = keyed(list, ({ thing, text, fresh }, key) => button([fresh && h("span.tag", t("new")), " ", capital(text)], () => {
    seen.add(key);
    update(latest);
    select(thing);
  }, `item.alarm.${fresh ? "fresh" : ""}`));
  function update(items) {
    latest = items;
    const alarms = [...standing(items, geometry)];
    for (const key of seen) if (!alarms.some(([other]) => other === key)) seen.delete(key);
    show(alarms.map(([key, thing, text]) => [key, { thing, text, fresh: !seen.has(key) && !key.startsWith("block") }]));
    none.hidden = alarms.length > 0;
  }
  return { element: card(t("alarms"), list, none), update };
}
