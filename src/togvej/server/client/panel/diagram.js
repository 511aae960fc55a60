// The live track diagram.
import { keyed, put, s } from "../dom.js";
import { onAMainLine, pick, t, underSignals, zoneName } from "../language.js";
import { Geometry, middle, polyline } from "./geometry.js";
import { sideOf } from "./sides.js";
import { blades, borderPost, markerPost, moved, pickable, roadCrossing, sign, signalLetters, tagWidth, trainTag } from "./symbols.js";
import { Viewport } from "./viewport.js";

/** @typedef {{kind: string, id: string, track?: string, metres?: number}} Thing */

const AROUND = 400;
const SHADED = ["tunnel", "bridge", "transition"];
const PICKED_BY_LABEL = { marker: "marker", junction: "points", cut: "cut", station: "station" };

const rect = ([left, top, right, bottom], style) =>
  s(`rect.${style}`, { x: left, y: top, width: right - left, height: bottom - top, rx: 2 });

/** @param {(thing: Thing | null) => void} onpick @param {string | null} side the centre whose track alone is live */
export function trackDiagram(diagram, onpick = () => {}, side = null) {
  const geometry = new Geometry(diagram), own = sideOf(diagram, side);
  const [roads, works, areas, points, routes, occupied, orders, marks, trains, tags, chosen] = Array.from({ length: 11 }, () => s("g"));
  const markers = new Map(Object.entries(diagram.markers).map(([id, { at, facing, etcs }]) =>
    [id, s(`g.marker.${own.has("marker", id) ? "" : "foreign"}`, { transform: moved(at), ...pickable("marker", id) }, markerPost(facing, etcs))]));
  const tracks = Object.entries(diagram.tracks), roadIds = Object.keys(diagram.roads ?? {});
  const sheet = s("g",
    ["segregated", "shared"].map((kind) => s(`path.${kind}`, { d: tracks.filter(([, track]) => track.alignment === kind).map(([, track]) => polyline(track.line)).join("") })),
    diagram.strips.flatMap((strip) => strip.zones ?? []).map(({ name, line }) => s(`path.zone.${SHADED.includes(name) ? name : ""}`, { d: polyline(line) })),
    roads,
    diagram.strips.map((strip) => strip.platforms.map((box) => rect(box, "platform"))),
    works, areas,
    side && s("path.rail.foreign", { d: tracks.filter(([id]) => !own.hasTrack(id)).map(([, track]) => polyline(track.line)).join("") }),
    s("path.rail", { d: [...tracks.filter(([id]) => own.hasTrack(id)).map(([, track]) => track.line), ...diagram.strips.flatMap((strip) => strip.stubs)].map(polyline).join("") }),
    s("path.counter.detail", { d: counters(diagram, geometry) }),
    diagram.strips.flatMap((strip) => strip.borders ?? []).map(borderPost), sideNames(diagram),
    points, routes, occupied, orders,
    tracks.map(([id, track]) => s("path.reach", { d: polyline(track.line), ...pickable("track", id) })),
    diagram.strips.map((strip) => strip.labels.filter(({ kind }) => kind !== "road").map(label)),
    diagram.ends.map(({ at, facing, cut, id }) => s("g.end", { transform: `${moved(at)} scale(${facing} 1)`, ...pickable(cut ? "cut" : "end", id) },
      s("circle.target", { r: 12 }), s("path", { d: cut ? "M-2-5l8 5-8 5z" : "M-1.5-8h4v16h-4z" }))),
    s("g.detail", [...markers.values()]),
    Object.entries(diagram.junctions).map(([id, { at, kind }]) =>
      kind !== "diamond" && s("circle.target", { cx: at[0], cy: at[1], r: 10, ...pickable("points", id) })),
    roadIds.map((id) => {
      const [x, top, bottom] = geometry.road(id);
      return s("g.detail", pickable("road", id), s("rect.target", { x: x - 7, y: top - 15, width: 14, height: bottom - top + 30 }),
        s("text.road-name", { x, y: bottom + 38 }, id));
    }),
    s("g.ends-named", diagram.strips.map(endNames)),
    trains, marks, tags, chosen);
  const element = s("svg.diagram", { tabindex: 0, role: "application", "aria-label": t("diagram_label") }, sheet);

  const viewport = new Viewport(element, sheet, geometry.frame, diagram.strips.map(({ frame }) => frame), (target, [x, y]) => {
    const { kind, id } = target.closest("[data-kind]")?.dataset ?? {};
    if (kind === "cut") return followCut(id, x, y);
    if (kind === "station") return onpick({ kind, id: geometry.stations().find(({ name }) => name === id)?.id ?? id });
    if (kind !== "track") return onpick(kind ? { kind, id } : null);
    const metres = geometry.metresAt(id, x);
    onpick({ kind: "section", id: geometry.sectionAt(id, metres), track: id, metres });
  });

  function followCut(text, x, y) {
    const away = ({ at }) => Math.hypot(at[0] - x, at[1] - y);
    const sides = diagram.ends.filter(({ cut }) => cut === parseInt(text, 10)).sort((a, b) => away(b) - away(a));
    viewport.goTo(sides[0].at);
  }

  const stroke = (style, spans) => spans.length > 0 && s(`path.${style}`, { d: geometry.path(spans) });
  const layers = {
    roads: keyed(roads, (state, id) => roadCrossing(...geometry.road(id), state, diagram.roads[id].kind)),
    works: keyed(works, ({ style, spans }) => stroke(style, spans)),
    areas: keyed(areas, ({ blocks }, id) => stroke(blocks.every(([kind]) => kind === "way" || kind === "entry") ? "blocked.kept" : "blocked", own.clip(diagram.sections[id]))),
    points: keyed(points, (state, id) => blades(diagram.junctions[id], { lie: state.lie })),
    routes: keyed(routes, (route) => s("g", stroke("overlap", route.overlap), stroke(`route.${route.kind}`, route.spans))),
    occupied: keyed(occupied, (_, id) => stroke("occupied", own.clip(diagram.sections[id]))),
    orders: keyed(orders, ({ spans }) => stroke("route.order", spans)),
    marks: keyed(marks, markView),
    trains: keyed(trains, trainView),
    tags: keyed(tags, ({ at, facing, train }, number) => s("g", { transform: moved(at), ...pickable("train", number) }, trainTag(number, train, facing))),
  };

  function trainView({ authority, body }) {
    const end = authority.at(-1);
    return s("g.train", stroke("authority", authority),
      end && s("path.authority-end", { d: "M0-6v12", transform: moved(geometry.at(end[0], end[2])) }), stroke("occupied", body));
  }

  /** A number stands at its train's front. In a queue, each gives way backward to those ahead of it. */
  function placeTags(shown) {
    const wishes = shown.map(([number, train]) => {
      const [track, metres, up] = train.front;
      return { number, train, at: geometry.at(track, metres), facing: geometry.facing(track, up), width: tagWidth(number, train) };
    }).sort((a, b) => b.facing - a.facing || (b.at[0] - a.at[0]) * a.facing);
    const centre = ({ at, facing, width }) => at[0] - (facing * width) / 2;
    wishes.forEach((tag, index) => {
      const clashes = (other) => Math.abs(other.at[1] - tag.at[1]) < 15 && Math.abs(centre(other) - centre(tag)) < (other.width + tag.width) / 2;
      for (let other; (other = wishes.slice(0, index).find(clashes));) tag.at[0] = centre(other) - tag.facing * (other.width / 2 + 1);
    });
    return wishes.map(({ number, train: { flags, late, faults, kind, goods }, at, facing }) => [number, { at, facing, train: { flags, late, faults, kind, goods } }]);
  }

  function markView(item, key) {
    const [kind, id] = [key.slice(0, key.indexOf(":")), key.slice(key.indexOf(":") + 1)];
    if (kind === "points") return s("g", blades({ ...diagram.junctions[id], kind: diagram.junctions[id].kind === "slip" ? "slip" : "" }, item));
    const above = ([x, y]) => [x, y - 13];
    if (kind === "presence") return sign(above(geometry.at(item.spans[0][0], item.spans[0][1])), `▲ ${t(item.kind)}`, "danger");
    if (kind === "hazard") return sign(above(geometry.at(...item.at)), `▲ ${t("hazard")}`, "danger");
    if (kind === "signal") return sign(onAMainLine() ? geometry.beyond(id) : geometry.beside(id), signalLetters(item), item.flags.includes("dark") ? "danger" : "");
    if (kind === "station") return sign(above(above(geometry.locate({ kind, id }))), item.flags.map((flag) => t(`short_${flag}`)).join(" "), "danger");
    if (kind === "board") return sign(geometry.beside(id), `▽${item.speed}`, "limit");
    if (kind === "limit") return sign(geometry.spansMiddle(item.spans), `≤${item.speed}`, "limit");
    if (kind === "work") return s("g.pickable", pickable("work", id), sign(geometry.spansMiddle(item.spans, item.kind === "isolation" ? 1 / 4 : 3 / 4), `${item.kind === "isolation" ? "↯" : "■"} ${id}`, item.kind));
    const text = [item.disturbed && "?", item.slippery && "≈"].filter(Boolean).join(" ");
    return sign(geometry.sectionMiddle(id), text, item.disturbed ? "danger" : "limit");
  }

  const movable = Object.keys(diagram.junctions).filter((id) => diagram.junctions[id].kind === "points" && own.has("points", id));
  const NORMAL = { lie: "normal" };
  let cleared = [], latest, drawnBox = [0, 0, 0, 0];

  /** Trains and routes are drawn only in and around the view, which on a large railway saves most of the work. */
  function update(items) {
    latest = items;
    drawnBox = viewport.box.map((edge, side) => edge + (side < 2 ? -AROUND : AROUND));
    const [left, top, right, bottom] = drawnBox;
    const isNear = ([id]) => {
      const { line } = diagram.tracks[id], [x, y] = line[0];
      return x < right && line.at(-1)[0] > left && y > top && y < bottom;
    };
    const sections = items.of("section"), set = items.of("route").filter(([, route]) => route.spans.some(isNear));
    const running = items.of("train").filter(([, train]) => isNear(train.front) || train.authority.some(isNear));
    const closed = items.of("work").filter(([, work]) => work.in_force && work.kind !== "restriction");
    layers.works([...items.of("hindrance").map(([id, { spans }]) => [`×${id}`, { style: "hindered", spans }]), ...closed.map(([id, { kind, spans }]) => [id, { style: kind, spans }]), ...items.of("limit").map(([id, { spans }]) => [`≤${id}`, { style: "restricted", spans }])]);
    layers.areas(sections.filter(([, section]) => section.blocks.some(([kind]) => !["electric", "possession", "hold"].includes(kind))));
    layers.points(movable.map((id) => [id, items.get(`points:${id}`) ?? NORMAL]));
    layers.routes(set.filter(([, route]) => route.kind !== "order"));
    layers.orders(set.filter(([, route]) => route.ordered || route.kind === "order"));
    layers.occupied(sections.filter(([, section]) => section.occupied).map(([id]) => [id, true]));
    layers.roads(roadIds.map((id) => [id, items.get(`road:${id}`) ?? NORMAL]));
    layers.trains(running);
    layers.tags(placeTags(running));
    layers.marks([
      ...items.of("points").map(([id, state]) => [`points:${id}`, state]),
      ...sections.filter(([, one]) => one.disturbed || one.slippery).map(([id, one]) => [`section:${id}`, one]),
      ...closed.map(([id, work]) => [`work:${id}`, work]),
      ...[...items].filter(([key, item]) => /^(hazard|limit|board|station):/.test(key) || (key.startsWith("signal:") && signalLetters(item)) || (key.startsWith("presence:") && item.spans.length)),
    ]);
    const open = underSignals() ? items.of("signal").filter(([, { flags }]) => flags.includes("proceed")).map(([id]) => id)
      : set.filter(([, route]) => route.kind === "set" && route.open && route.from).map(([, route]) => route.from);
    const now = open.map((id) => markers.get(id));
    for (const marker of [...cleared, ...now]) marker.classList.toggle("cleared", now.includes(marker));
    cleared = now;
  }

  viewport.followers.push(() => {
    const isCovered = viewport.box.every((edge, side) => (side < 2 ? edge > drawnBox[side] + AROUND / 2 : edge < drawnBox[side] - AROUND / 2));
    if (latest && !isCovered) update(latest);
  });

  return {
    element,
    geometry,
    viewport,
    update,
    /** Rings the selected place, and those that a route from it can end at. */
    ring(at, ends = []) {
      put(chosen, at && s("circle.ring", { cx: at[0], cy: at[1], r: 15 }), ends.map(([cx, cy]) => s("circle.ring.offered", { cx, cy, r: 14 })));
    },
  };
}

function label({ kind, text, size, box, leader }) {
  const [x, y] = middle(box), picked = PICKED_BY_LABEL[kind];
  return [
    leader && s("path.leader.detail", { d: polyline([leader, [x, leader[1] < y ? box[1] : box[3]]]) }),
    s(`text.name.${kind}-name.${kind === "station" ? "" : "detail"}`, { x, y: y + size * 0.36, "font-size": size, ...(picked && pickable(picked, text)) }, kind === "zone" ? zoneName(text) : text),
  ];
}

/** Each centre is named above its end of a strip that has a border. */
function sideNames({ strips, tracks, centres }) {
  return strips.map(({ borders, frame: [, top] }, index) => {
    if (!borders?.length) return null;
    const there = Object.values(tracks).filter((track) => track.strip === index).sort((a, b) => a.line[0][0] - b.line[0][0]);
    const x = borders.reduce((sum, [along]) => sum + along, 0) / borders.length, [left, right] = [there[0].centre, there.at(-1).centre];
    return left !== right && [s("text.side-name.left", { x: x - 6, y: top }, `${pick(centres[left])} ◂`), s("text.side-name.right", { x: x + 6, y: top }, `▸ ${pick(centres[right])}`)];
  });
}

function endNames({ stations, frame: [left, top, right] }) {
  const names = stations.length ? [stations[0].name, stations.at(-1).name] : [];
  return s("text", { x: (left + right) / 2, y: top }, [...new Set(names)].join(" – "));
}

/** A tick wherever two axle-counter sections meet on a track. */
function counters(diagram, geometry) {
  const edges = Object.values(diagram.sections).flat().filter(([, from]) => from > 0);
  return edges.map(([id, from]) => geometry.at(id, from)).map(([x, y]) => `M${x.toFixed(1)} ${(y - 3).toFixed(1)}v6`).join("");
}
