// The live time-distance diagram of one line: the timetable in grey, and the trains as they have been seen.
import { h, put, s } from "../dom.js";
import { shortClock, t } from "../language.js";
import { interpolate, polyline } from "./geometry.js";

const AXIS = 130, TOP = 22, FOOT = 12, EVERY = 2000;

export function timeGraph(api, geometry, firstStrip) {
  const { strips, tracks } = geometry.diagram;
  const plot = s("svg.graph", { role: "img", "aria-label": t("graph") });
  const line = h("select", { "aria-label": t("line"), hidden: strips.length < 2, onchange: refresh },
    strips.map((strip, index) => h("option", { value: index, selected: index === firstStrip }, strip.name ?? index + 1)));
  let asked = 0, timer;

  async function refresh() {
    asked = performance.now();
    const strip = Number(line.value);
    const data = await api.ask("GET", `/graph?strip=${strip}`).catch(() => null);
    if (data && strip === Number(line.value)) draw(strip, data);
  }

  function draw(index, { now, from, to, seen, planned }) {
    const { width, height } = plot.getBoundingClientRect(), strip = strips[index];
    const places = new Map(strip.stations.map(({ id, along }) => [id, along]));
    const reach = Object.values(tracks).filter((track) => track.strip === index).flatMap((track) => track.along);
    const [first, last] = [Math.min(...reach), Math.max(...reach)];
    const named = [];
    function number(text, [left, level]) {
      const taken = named.filter((other) => Math.abs(other - level) < 10).length;
      named.push(level);
      return s("text.number", { x: left + 5 + 42 * taken, y: level + 4 }, text);
    }
    const start = Math.max(from, Math.min(now - 300, ...Object.values(seen).map((trail) => trail[0][0] - 60)));
    const end = Math.min(to, now + Math.max(600, now - start));
    const x = (time) => AXIS + ((time - start) / (end - start)) * (width - AXIS - 8);
    const y = (along) => TOP + ((along - first) / (last - first)) * (height - TOP - FOOT);
    const ticks = Array.from({ length: 14 }, (_, index) => (Math.ceil(start / 300) + index) * 300).filter((time) => time < end && x(time) > AXIS + 16);
    let lastName = -Infinity;
    put(plot,
      ticks.map((time) => [s("path.grid", { d: `M${x(time)} ${TOP}V${height - FOOT}` }), s("text.tick", { x: x(time), y: 14 }, shortClock(time))]),
      Object.values(planned).map((calls) => s("path.planned", { d: polyline(calls.map(([time, id]) => [x(time), y(places.get(id))])) })),
      Object.entries(seen).map(([train, trail]) => {
        const points = trail.map(([time, track, metres]) => [x(time), y(interpolate(metres, [0, tracks[track].length], tracks[track].along))]);
        return [s("path.seen", { d: polyline(points) }, s("title", train)), trail.at(-1)[0] === now && number(train, points.at(-1))];
      }),
      s("rect.axis", { width: AXIS, height }),
      strip.stations.map(({ id, name }) => {
        const level = y(places.get(id)), fits = level - lastName >= 11;
        if (fits) lastName = level;
        return [s("path.grid", { d: `M${AXIS} ${level}H${width}` }), fits && s("text.station", { x: AXIS - 6, y: level + 4 }, name)];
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
