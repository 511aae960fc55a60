// The live time-distance diagram of one line: the timetable in grey, and the trains as they have been seen.
import { h, put, s } from "../dom.js";
import { shortClock, t } from "../language.js";
import { middle, polyline } from "./geometry.js";

const AXIS = 130, TOP = 22, FOOT = 12, EVERY = 2000;

export function timeGraph(api, geometry, firstStrip) {
  const { strips } = geometry.diagram;
  const plot = s("svg.graph", { role: "img", "aria-label": t("graph") });
  const line = h("select", { "aria-label": t("line"), hidden: strips.length < 2, onchange: refresh },
    strips.map((strip, index) => h("option", { value: index, selected: index === firstStrip }, strip.name ?? index + 1)));
  let asked = 0, timer;

  async function refresh() {
    asked = performance.now();
    const strip = Number(line.value);
    const data = await api.ask("GET", `/graph?strip=${strip}`).catch(() => null);
    if (data && strip === Number(line.value)) draw(strips[strip], data);
  }

  function draw(strip, { now, from, to, seen, planned }) {
    const { width, height } = plot.getBoundingClientRect();
    const places = new Map(strip.stations.map(({ id, box }) => [id, middle(box)[0]]));
    const [first, , last] = strip.frame;
    const start = Math.max(from, Math.min(now - 300, ...Object.values(seen).map((trail) => trail[0][0] - 60)));
    const end = Math.min(to, now + Math.max(600, now - start));
    const x = (time) => AXIS + ((time - start) / (end - start)) * (width - AXIS - 8);
    const y = (along) => TOP + ((along - first) / (last - first)) * (height - TOP - FOOT);
    const ticks = Array.from({ length: 14 }, (_, index) => (Math.ceil(start / 300) + index) * 300).filter((time) => time < end);
    let lastName = -Infinity;
    put(plot,
      ticks.map((time) => [s("path.grid", { d: `M${x(time)} ${TOP}V${height - FOOT}` }), s("text.tick", { x: x(time), y: 14 }, shortClock(time))]),
      Object.values(planned).map((calls) => s("path.planned", { d: polyline(calls.map(([time, id]) => [x(time), y(places.get(id))])) })),
      Object.entries(seen).map(([number, trail]) => {
        const points = trail.map(([time, track, metres]) => [x(time), y(geometry.at(track, metres)[0])]);
        const [endX, endY] = points.at(-1);
        return [s("path.seen", { d: polyline(points) }, s("title", number)), trail.at(-1)[0] === now && s("text.number", { x: endX + 5, y: endY + 4 }, number)];
      }),
      s("rect.axis", { width: AXIS, height }),
      strip.stations.map(({ id, name }) => {
        const level = y(places.get(id)), named = level - lastName >= 11;
        if (named) lastName = level;
        return [s("path.grid", { d: `M${AXIS} ${level}H${width}` }), named && s("text.station", { x: AXIS - 6, y: level + 4 }, name)];
      }),
      s("path.now", { d: `M${x(now)} ${TOP}V${height - FOOT}` }));
  }

  return {
    element: h("div.graph-page", plot, h("div.graph-key", line, h("span.quiet", t("graph_key")))),
    refresh,
    update() {
      timer ??= setTimeout(() => {
        timer = undefined;
        refresh();
      }, Math.max(0, asked + EVERY - performance.now()));
    },
  };
}
