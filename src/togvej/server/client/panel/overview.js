// The whole network at a glance: each line as one stroke, with its trains. A click takes the diagram there.
import { keyed, put, s } from "../dom.js";
import { t } from "../language.js";
import { interpolate, middle } from "./geometry.js";

const MARGIN = 14, NAMES = 66, RISE_OF_A_LETTER = 3.2;

export function overview(geometry, viewport) {
  const { strips, ends, tracks } = geometry.diagram;
  const fixed = s("g"), trains = s("g"), shown = s("rect.window", { rx: 4 });
  const element = s("svg.overview", { role: "img", "aria-label": t("overview_label"), onclick }, fixed, shown, trains);
  const levels = strips.map((_, index) => {
    const ys = Object.values(tracks).filter((track) => track.strip === index).map((track) => track.line[0][1]).sort((a, b) => a - b);
    return ys[ys.length >> 1];
  });
  const rows = rowsOf(strips, levels);
  const [left, , right] = geometry.frame;
  let scale = 1, pitch = 50, show, latest;
  // Within its own reach, a line's stations are spaced evenly, so that each has room for its name.
  const warps = strips.map(({ frame: [from, , to], stations }) => {
    const xs = stations.map(({ box }) => middle(box)[0]);
    return [[from, ...xs, to], [from, ...xs.map((_, place) => from + ((to - from) * (place + 0.5)) / xs.length), to]];
  });
  const across = (x, strip) => MARGIN + (interpolate(x, ...warps[strip]) - left) * scale;
  const down = (strip) => NAMES + rows[strip] * pitch;

  function draw() {
    const { width, height } = element.getBoundingClientRect();
    if (!width) return;
    scale = (width - 2 * MARGIN - 30) / (right - left);
    pitch = Math.min((height - NAMES - 14) / Math.max(...rows, 1), 90);
    const reach = (index) => Object.values(tracks).filter((track) => track.strip === index).flatMap((track) => track.xs);
    const links = ends.filter((end) => end.cut).map((end) => [end, ends.find((other) => other.cut === end.cut && other.strip > end.strip)]);
    const joined = new Map(links.filter(([, other]) => other).map((pair) => [`${pair[0].strip} ${pair[1].strip}`, pair]));
    // A slanted name is cut short where it would run into the line above.
    const letters = Math.max(4, Math.floor((pitch - 20) / RISE_OF_A_LETTER));
    const spans = strips.map((_, index) => [Math.min, Math.max].map((end) => across(end(...reach(index)), index)));
    const isUnderALine = (x, strip) => spans.some(([from, to], other) => rows[other] === rows[strip] - 1 && x + pitch * 1.5 > from && x < to);
    put(fixed,
      [...joined.values()].map(([a, b]) => s("path.link", { d: `M${across(a.at[0], a.strip)} ${down(a.strip)}L${across(b.at[0], b.strip)} ${down(b.strip)}` })),
      strips.map((strip, index) => {
        const [from, to] = spans[index], y = down(index);
        let last = -Infinity;
        return [
          s("path.stroke", { d: `M${from} ${y}H${to}` }),
          strip.stations.map(({ name, box }) => {
            const x = across(middle(box)[0], index), named = x - last >= 13;
            if (named) last = x;
            const short = name.length > letters && isUnderALine(x, index) ? `${name.slice(0, letters - 1).trim()}.` : name;
            return s("g", s("title", name), s("circle.stop", { cx: x, cy: y, r: 2.6 }),
              named && s("text", { transform: `translate(${x + 1} ${y - 10}) rotate(-40)` }, short));
          }),
        ];
      }));
    put(trains);
    show = keyed(trains, ({ x, strip, facing, style }) =>
      s(`path.dot.${style}`, { d: style === "trouble" ? "M-4.5-4.5h9v9h-9z" : `M${5 * facing} 0l${-9 * facing} -3.5v7z`, transform: `translate(${x} ${down(strip) + 6 * facing})` }));
    frameWindow();
    if (latest) update(latest);
  }

  function frameWindow() {
    const [from, , to] = viewport.box;
    const near = levels.map((level, index) => [Math.abs(level - viewport.y) + (strips[index].frame[0] > to || strips[index].frame[2] < from ? 1e6 : 0), index]);
    shown.style.display = from <= left && to >= right ? "none" : "";
    const strip = near.sort(([a], [b]) => a - b)[0][1];
    for (const [name, value] of Object.entries({ x: across(from, strip), y: down(strip) - 13, width: across(to, strip) - across(from, strip), height: 26 })) shown.setAttribute(name, value);
  }

  function onclick({ clientX, clientY }) {
    const box = element.getBoundingClientRect(), x = left + (clientX - box.left - MARGIN) / scale;
    const miss = ({ frame }, index) => Math.abs(down(index) - 10 - (clientY - box.top)) + Math.max(frame[0] - x, x - frame[2], 0) * scale;
    const misses = strips.map(miss), strip = misses.indexOf(Math.min(...misses));
    viewport.goTo([interpolate(x, ...warps[strip].toReversed()), levels[strip]], Math.max(viewport.scale, 0.9));
  }

  function update(items) {
    latest = items;
    show?.(items.of("train").map(([number, { front: [track, metres, up], flags, late }]) => [number, {
      x: Math.round(across(geometry.at(track, metres)[0], tracks[track].strip)), strip: tracks[track].strip, facing: geometry.facing(track, up),
      style: flags.length ? "trouble" : late >= 3 ? "late" : "",
    }]));
  }

  new ResizeObserver(draw).observe(element);
  viewport.followers.push(frameWindow);
  return { element, update };
}

/** Each strip gets the row nearest to the first strip's that keeps it above or below those that it passes. */
function rowsOf(strips, levels) {
  const rows = strips.map(() => 0);
  const outward = strips.map((_, index) => index).sort((a, b) => Math.abs(levels[a] - levels[0]) - Math.abs(levels[b] - levels[0]));
  outward.forEach((index, place) => {
    const [left, , right] = strips[index].frame, side = Math.sign(levels[index] - levels[0]) || 1;
    const passed = outward.slice(0, place).filter((other) => strips[other].frame[0] < right - 1 && strips[other].frame[2] > left + 1);
    rows[index] = side * Math.max(0, ...passed.map((other) => side * rows[other] + 1));
  });
  return rows.map((row) => row - Math.min(...rows));
}
