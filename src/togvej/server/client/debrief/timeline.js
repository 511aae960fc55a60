// The scrubber, with a lane for each kind of moment and the delay beneath.
import { h, put, s } from "../dom.js";
import { clock, pick, shortClock, t } from "../language.js";
import { MARKS } from "../seat/log.js";

const LANES = [["faults_and_goals", "fault", "goal"], ["acts", "done", "rejected"], ["breaches_lane", "breach", "refused"], ["omissions", "omission"], ["hazards", "hazard"]];
const AXIS = 150, EDGE = 12, TOP = 18, LANE = 19, DELAY = 44;

export function timeline({ opens, end, moments, frames }, seek) {
  const height = TOP + LANES.length * LANE + DELAY + 4;
  const cursor = s("path.now", { d: `M0 ${TOP - 4}V${height}` });
  const plot = s("svg.graph.timeline", { height, role: "img", "aria-label": t("timeline_label"), onpointerdown: drag, onpointermove: drag });
  const slider = h("input", { type: "range", min: Math.floor(opens), max: Math.ceil(end), step: 1, "aria-label": t("scrub"), oninput: () => seek(Number(slider.value)) });
  const delays = frames.filter(([, set]) => set.delay).map(([time, set]) => [time, set.delay.minutes]);
  const worst = delays.reduce((most, [, minutes]) => Math.max(most, minutes), 0), span = Math.max(end - opens, 1);
  let width = 800, time = opens;
  const x = (at) => AXIS + ((Math.max(at, opens) - opens) / span) * (width - AXIS - EDGE);

  function drag(event) {
    const moment = event.type === "pointerdown" && moments[event.target.closest("[data-moment]")?.dataset.moment];
    if (moment) seek(moment.time, moment);
    else if (event.buttons) seek(opens + ((event.clientX - plot.getBoundingClientRect().left - AXIS) / (width - AXIS - EDGE)) * span);
  }

  function draw() {
    width = plot.getBoundingClientRect().width || width;
    const step = [60, 120, 300, 600, 1800, 3600, 7200, 21600].find((one) => (span / one) * 60 < width - AXIS) ?? 86400;
    const ticks = Array.from({ length: Math.floor(span / step) + 1 }, (_, index) => (Math.ceil(opens / step) + index) * step).filter((at) => at <= end);
    const floor = height - 2;
    put(plot,
      ticks.map((at) => [s("path.grid", { d: `M${x(at)} ${TOP}V${floor}` }), s("text.tick", { x: x(at), y: 11 }, shortClock(at))]),
      LANES.map(([name, ...kinds], lane) => {
        const y = TOP + (lane + 0.5) * LANE;
        return [s("path.grid", { d: `M${AXIS} ${y}H${width - EDGE}` }), s("text.station", { x: AXIS - 12, y: y + 4 }, t(name)),
          moments.map((moment, index) => {
            const kind = moment.outcome ?? moment.kind;
            return kinds.includes(kind) && s(`text.moment.${kind}.${moment.by ? "own" : ""}`, { x: x(moment.time), y: y + 5, "data-moment": index },
              MARKS[kind] ?? (moment.by ? "●" : "○"), s("title", `${clock(moment.time)} ${pick(moment.text)}`));
          })];
      }),
      s("text.station", { x: AXIS - 12, y: floor - 22 }, t("total_delay")), s("text.station", { x: AXIS - 12, y: floor - 7 }, t("at_most", { minutes: Math.round(worst) })),
      s("path.delay", { d: `M${AXIS} ${floor}${delays.map(([at, minutes]) => `H${x(at).toFixed(1)}V${(floor - (minutes / Math.max(worst, 1)) * (DELAY - 6)).toFixed(1)}`).join("")}H${x(end)}V${floor}z` }),
      cursor);
    show(time);
  }

  function show(at) {
    slider.value = time = at;
    slider.setAttribute("aria-valuetext", clock(at));
    cursor.setAttribute("transform", `translate(${x(at)} 0)`);
  }

  new ResizeObserver(draw).observe(plot);
  return { element: h("div.scrubber", plot, slider), show };
}
