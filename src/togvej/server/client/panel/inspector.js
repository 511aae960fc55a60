// The card for whatever is selected on the diagram: what is known of it, and what can be done to it.
import { button, h, put, region } from "../dom.js";
import { capital, pick, t, underSignals } from "../language.js";
import { isAbout, workFacts, workStage, workTitle } from "../seat/works.js";
import { dueFacts, rustFacts, trainFacts } from "./mainline.js";
import { sideOf } from "./sides.js";

const FIELD_OF = { train: ["train"], points: ["points"], section: ["section", "at"], marker: ["from", "marker"], work: ["work"], road: ["road"], station: ["station"] };

export const routeAct = (forms) => ["set_route", "set_route_locally"].find(forms.formOf);

export const trainState = (train) => [...train.flags.map((flag) => t(flag)), ...(train.faults ?? []).map((fault) => `⚡ ${pick(fault.text)}: ${pick(fault.details)}`)];

function facts({ kind, id, track, metres }, items, diagram, side) {
  const item = items.get(`${kind}:${id}`);
  if (kind === "train") {
    if (items.has(`due:${id}`)) return dueFacts(items.get(`due:${id}`));
    return !item ? [t(side ? "not_on_your_side" : "gone")] : [
      [item.line && `${t("line")} ${item.line}`, item.to && `→ ${item.to}`].filter(Boolean).join(" "),
      item.mode && `${item.speed} ${t("kmh")} · ${item.mode}`, item.next && `${t("next_call")}: ${item.next}`,
      item.late > 0 && t("minutes_late", item), ...trainFacts(item), ...trainState(item), pick(item.waits),
    ];
  }
  if (kind === "work") return item ? [workStage(item), ...workFacts(item)] : [t("stage_ended")];
  if (kind === "points") {
    const { lie = "normal", ...states } = item ?? {};
    return [t(`lies_${lie}`), ...Object.keys(states).filter((state) => states[state]).map((state) => t(state))];
  }
  if (kind === "section") {
    const sign = [item?.occupied && t("occupied"), item?.disturbed && t("disturbed"), item?.blocks.length > 0 && t("blocked"), item?.slippery && t("slippery")];
    return [track && `${track}+${metres} · ${diagram.tracks[track].speed} ${t("kmh")}`, ...sign];
  }
  const flags = (item ?? items.get(`signal:${id}`))?.flags ?? [], states = flags.map((flag) => t(flag));
  if (kind === "road") return [t(diagram.roads[id].kind), ...states, ...rustFacts(items.get(`rust:${id}`))];
  if (kind === "station") return states;
  const aspect = diagram.markers[id].etcs ? [t("stop_marker"), t(flags.includes("proceed") ? "authority_goes_on" : "authority_ends")]
    : [underSignals() && t(flags.includes("proceed") ? "proceed" : "shows_stop")];
  return [...aspect, ...flags.filter((flag) => flag !== "proceed").map((flag) => t(flag)),
    ...items.of("route").filter(([, route]) => route.from === id).map(([, route]) => t(`route_${route.kind}`, route))];
}

/** @param {ReturnType<import("../seat/form.js").formHost>} forms */
export function inspector(seat, forms, close) {
  const element = h("div.inspector");
  const { diagram, side } = seat.fixed, { stranger } = sideOf(diagram, side);
  let showFacts, thing;

  function actButton(form, items) {
    const field = FIELD_OF[thing.kind].find((name) => form.fields.some((one) => one.name === name));
    if (stranger(thing) && !form.to) return null;
    if (!field || (field === "at" && !thing.track) || (field === "work" && !isAbout(form, items.get(`work:${thing.id}`) ?? {}))) return null;
    const values = { [field]: field === "at" ? `${thing.track}+${thing.metres}` : thing.id };
    if (form.name === "move_points") values.position = items.get(`points:${thing.id}`)?.lie === "reverse" ? "normal" : "reverse";
    const isComplete = seat.fixed.seat && !form.to && form.fields.every(({ name }) => name in values || form.sites.includes(name));
    return button(pick(form.title) + (isComplete ? "" : "…"), () => (isComplete ? forms.run : forms.open)(form.name, values), "item");
  }

  function routeButtons() {
    const ends = thing.kind === "marker" && routeAct(forms) && !stranger(thing) ? diagram.markers[thing.id].routes : [];
    const set = (to) => forms.run(routeAct(forms), { from: thing.id, to }).then((reply) => reply?.outcome === "done" && close());
    return ends.length > 0 && [h("p.hint", t("click_the_end")), h("div.row", ends.map((to) => button(`→ ${to}`, () => set(to), "accent")))];
  }

  return {
    element,
    show(chosen, items) {
      thing = chosen && chosen.kind in FIELD_OF && (chosen.kind !== "station" || underSignals()) ? chosen : null;
      if (!thing) return put(element);
      const known = h("div");
      showFacts = region(known, (list) => h("ul.facts", list.map((fact) => h("li", capital(fact)))));
      const groups = new Map();
      for (const form of seat.fixed.forms.toSorted((a, b) => b.written - a.written)) {
        const one = actButton(form, items), heading = form.to ? t("say_to", { to: pick(form.to) }) : t(seat.fixed.seat ? "by_hand" : "inject_fault");
        if (one) groups.set(heading, [...(groups.get(heading) ?? []), one]);
      }
      const work = thing.kind === "work" && items.get(`work:${thing.id}`), title = work ? workTitle(thing.id, work) : `${t(thing.kind)} ${thing.id}`;
      put(element, h("section.card.stack", { "aria-label": title, tabindex: -1, onkeydown: ({ key }) => key === "Escape" && close() },
        h("div.row", h("h2.title", title), button("×", close, "plain.close.push", { "aria-label": t("close") })), known, routeButtons(),
        h("div.menus", [...groups].sort(([a], [b]) => (b === t("by_hand")) - (a === t("by_hand"))).map(([heading, buttons]) => h("div.menu", h("h3.kicker", heading), buttons)))));
      this.update(items);
    },
    update(items) {
      const other = thing && stranger(thing);
      if (thing) showFacts(other ? [t("other_side", { centre: pick(diagram.centres[other]) })] : facts(thing, items, diagram, side).filter(Boolean));
    },
  };
}
