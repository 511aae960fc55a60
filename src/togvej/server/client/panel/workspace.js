// The diagram with its tools and tabs, as the signaller and the instructor both have it.
import { button, h, newId, put, s, tabs } from "../dom.js";
import { folded, t } from "../language.js";
import { formPicker } from "../seat/form.js";
import { log } from "../seat/log.js";
import { trackDiagram } from "./diagram.js";
import { timeGraph } from "./graph.js";
import { inspector, routeAct } from "./inspector.js";
import { alarmList, trainTable, workTable } from "./lists.js";
import { dueList, rustLog, weatherCard } from "./mainline.js";
import { overview } from "./overview.js";
import { sideOf } from "./sides.js";
import { samples } from "./symbols.js";
import { zoomButtons } from "./viewport.js";

/** @param {import("../seat/frame.js").Seat} seat @param {ReturnType<import("../seat/form.js").formHost>} forms */
export function workspace(seat, forms) {
  const { diagram: plan, focus, side } = seat.fixed;
  const diagram = trackDiagram(plan, clicked, side), own = sideOf(plan, side);
  const { geometry, viewport } = diagram;
  let items, selected;

  const card = inspector(seat, forms, () => select(null));
  const endsFrom = (thing) => (thing?.kind === "marker" && routeAct(forms) && own.has("marker", thing.id) ? plan.markers[thing.id].routes : []);

  function placeOf(thing) {
    const at = geometry.locate(thing, items);
    return at && thing.kind === "marker" ? [at[0] + 3 * plan.markers[thing.id].facing, at[1] + 23 * plan.markers[thing.id].facing] : at;
  }

  function ring() {
    const ends = endsFrom(selected).map((id) => placeOf({ kind: id in plan.markers ? "marker" : "end", id }));
    diagram.ring(selected && selected.kind !== "station" && placeOf(selected), ends.filter(Boolean));
  }

  function select(thing) {
    selected = thing;
    seat.attend("route", endsFrom(thing).length > 0);
    card.show(thing, items);
    card.element.scrollIntoView({ block: "nearest" });
    ring();
  }

  function reveal(thing) {
    const at = geometry.locate(thing, items);
    if (at) viewport.reveal(at);
  }

  function goTo(thing) {
    forms.close();
    select(thing);
    reveal(thing);
    (card.element.firstChild ?? diagram.element).focus();
  }

  function clicked(thing) {
    if (thing && endsFrom(selected).includes(thing.id)) {
      forms.run(routeAct(forms), { from: selected.id, to: thing.id });
      return select(null);
    }
    const field = { marker: "to", end: "to", train: "train", points: "points", road: "road" }[thing?.kind];
    if (field && forms.offer(field, thing.id)) return;
    if (thing) forms.close();
    select(thing);
  }

  const search = searchBox(() => [
    ...[...items.of("train"), ...items.of("due")].map(([id]) => ({ kind: "train", id })),
    ...geometry.stations().map(({ id, name }) => ({ kind: "station", id, name })),
    ...Object.keys(plan.markers).map((id) => ({ kind: "marker", id })),
    ...Object.keys(plan.roads).map((id) => ({ kind: "road", id })),
    ...Object.keys(plan.junctions).map((id) => ({ kind: "points", id })),
    ...Object.keys(plan.sections).map((id) => ({ kind: "section", id })),
    ...Object.entries(plan.tracks).map(([track, { length }]) => {
      const metres = Math.round(length / 2);
      return { kind: "section", get id() { return geometry.sectionAt(track, metres); }, name: track, track, metres };
    }),
  ], goTo, seat.notice);

  const home = geometry.stations().find(({ id }) => id === focus) ?? geometry.stations()[0];
  const isLarge = plan.strips.length > 1 || geometry.stations().length > 8;
  const whole = isLarge && overview(geometry, viewport), trains = trainTable(goTo), works = workTable(goTo), entries = log();
  const graph = timeGraph(seat.api, geometry, Math.max(0, plan.strips.findIndex(({ stations }) => stations.includes(home))));
  const rust = rustLog(goTo), notes = [weatherCard(!side), dueList(goTo)];
  const pages = tabs([
    whole && { name: "overview", title: t("overview"), element: whole.element },
    { name: "log", title: t("log"), element: entries.element },
    { name: "trains", title: t("trains"), element: trains.element, opened: () => items && trains.update(items) },
    { name: "works", title: t("works"), element: works.element },
    plan.rust && { name: "rust", title: t("rust_log"), element: rust.element },
    { name: "graph", title: t("graph"), element: graph.element, opened: graph.refresh },
    { name: "key", title: t("key_tab"), element: h("div", h("ul.key", samples().map(([drawing, text]) =>
      h("li", s("svg.diagram", { viewBox: "0 -15 88 30", "aria-hidden": "true" }, drawing), text))), h("p.quiet.note", plan.note)) },
  ].filter(Boolean));
  const alarms = alarmList(geometry, goTo);

  return {
    element: h(`div.workspace.${isLarge ? "large" : ""}`,
      h("div.toolbar", search.element, zoomButtons(viewport), h("span.push"),
        forms.formOf("order_proceed") && button(t("order_form"), () => forms.open("order_proceed", selected?.kind === "train" ? { train: selected.id } : {})),
        formPicker(seat.fixed.forms, forms.open, t(seat.fixed.seat ? "all_acts" : "inject_fault"))),
      h("div.stage", diagram.element),
      pages.element),
    tray: h("div.tray", forms.element, card.element),
    alarms: alarms.element,
    notes: notes.map((part) => part.element),
    point: (site) => reveal(geometry.thingOf(site)),
    key({ key }) {
      if (key === "/") search.focus();
      else if (key === "Escape") select(null);
      return key === "/";
    },
    update(latest) {
      if (!items) viewport.open(side ? own.middle() : home && geometry.locate({ kind: "station", id: home.id }));
      items = latest;
      for (const part of [diagram, card, alarms, entries, works, rust, ...notes]) part.update(items);
      if (selected?.kind === "train") ring();
      if (pages.isOpen("overview")) whole.update(items);
      if (pages.isOpen("trains")) trains.update(items);
      if (pages.isOpen("graph")) graph.update();
    },
  };
}

function searchBox(things, found, notice) {
  const list = h("datalist", { id: newId() });
  const input = h("input", { type: "search", list: list.id, placeholder: t("search_help"), "aria-label": t("search"), oninput });
  function matches() {
    const wanted = folded(input.value.trim());
    const names = (thing) => [thing.name, !thing.track && thing.id].filter(Boolean).map(folded);
    const all = wanted ? things() : [];
    return [...all.filter((thing) => names(thing).includes(wanted)), ...all.filter((thing) => names(thing).some((name) => name !== wanted && name.includes(wanted)))];
  }
  function oninput(event) {
    put(list, matches().slice(0, 12).map((thing) => h("option", { value: thing.name ?? thing.id }, t(thing.track ? "track" : thing.kind))));
    if (event.inputType === "insertReplacementText" || !event.inputType) go();
  }
  function go() {
    const [first] = matches();
    if (first) found({ ...first });
    else if (input.value) notice.error(new Error(t("not_found", { text: input.value })));
  }
  function onsubmit(event) {
    event.preventDefault();
    go();
  }
  return { element: h("form.search", { role: "search", onsubmit }, input, list), focus: () => input.select() ?? input.focus() };
}
