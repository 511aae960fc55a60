// The view ahead. The track is drawn straight, and distances are pressed together so that far things can be read.
import { h, put, s } from "../dom.js";
import { t } from "../language.js";

const HORIZON = 105, GROUND = 235, CENTRE = 450, GAUGE = 125, SLEEPERS = 6;

const size = (metres) => 45 / (Math.max(metres, -12) + 45);
const level = (metres) => HORIZON + GROUND * size(metres);
const aside = (metres, gauges) => CENTRE + gauges * GAUGE * size(metres);
const band = (near, far, from, to) =>
  `M${aside(near, from)} ${level(near)}H${aside(near, to)}L${aside(far, to)} ${level(far)}H${aside(far, from)}z`;

const post = (...head) => s("g", { transform: "translate(215 0)" }, s("path.pole", { d: "M0 0v-170" }), head);
const HARMLESS = ["marker", "points", "platform", "limit", "street_begins", "street_ends", "etcs_begins", "atc_begins"], PERMISSIVE = ["proceed", "secured"];

const SHAPES = {
  marker: () => s("g", { transform: "translate(215 0)" }, s("path.pole", { d: "M0 0v-170" }),
    s("rect.board", { x: -38, y: -235, width: 76, height: 76 }), s("path.arrow", { d: "M28-225v56l-56-28z" })),
  signal: ({ aspect, cover }) => post(s("rect.case", { x: -34, y: -290, width: 68, height: 130, rx: cover ? 6 : 34 }),
    aspect !== "dark" && (cover ? s("path.light", { d: aspect === "stop" ? "M-22-255h44" : "M0-220v48" }) : s(`circle.${aspect}`, { cy: aspect === "stop" ? -195 : -255, r: 24 }))),
  stop_marker: () => SHAPES.marker(),
  crossing: ({ aspect, lamp, protection }) => protection === "signs" ? post(s("path.boom", { d: "M-50-250l100 70m0-70l-100 70" })) : [post(s("path.case", { d: "M-45-165h90l-45-85z" }), s(`circle.${aspect}`, { cy: -195, r: 19 })),
    protection !== "warning_lights" && s("path.boom", { d: aspect === "secured" ? "M-330-90l70-45M330-90l-70-45" : "M-330-60v-280M330-60v-280" }), lamp && s("circle.unsecured", { cx: -260, cy: -150, r: 14 })],
  junction: ({ aspect }) => post(s("rect.case", { x: -34, y: -240, width: 68, height: 68, rx: 6 }), s("path.light", { d: aspect === "secured" ? "M0-230v48" : "M-22-206h44" })),
  limit: ({ board }) => post(s("circle.plate", { cy: -200, r: 42 }), s("text.legend", { y: -184 }, board)),
  street_begins: () => post(s("rect.plate", { x: -45, y: -235, width: 90, height: 66 }), s("text.legend", { y: -186 }, "Dt1")),
  street_ends: () => post(s("rect.plate", { x: -45, y: -235, width: 90, height: 66 }), s("text.legend", { y: -186 }, "Et1")),
  train: () => s("g.vehicle", s("rect", { x: -175, y: -330, width: 350, height: 315, rx: 70 }), s("rect.glass", { x: -125, y: -290, width: 250, height: 120, rx: 25 }),
    s("circle", { cx: -110, cy: -90, r: 20 }), s("circle", { cx: 110, cy: -90, r: 20 })),
  buffer: () => s("g.stopper", s("path", { d: "M-125 0v-110M125 0v-110" }), s("rect", { x: -165, y: -150, width: 330, height: 50 })),
  obstacle: () => s("path.danger", { d: "M-110 0l30-95 90-30 95 55 15 70z" }),
  wreckage: () => s("path.danger", { d: "M-190 0l50-220 280 60 50 160z" }),
  person: () => s("g.figure", s("circle", { cy: -205, r: 25 }), s("path", { d: "M0-175v90l-35 85M0-85l35 85M-50-115l50-45 50 45" })),
  board: () => s("g.stopper", s("path", { d: "M0 0v-110" }), s("rect", { x: -60, y: -200, width: 120, height: 100 })),
  snow: () => s("path.drift", { d: "M-330 0q110-170 260-120t400 120z" }),
  torn_wire: () => s("path.pole", { d: "M-40-430q-70 260 10 420t90-10", fill: "none" }),
};
const shapeOf = (kind) => SHAPES[["trespasser", "people", "team", "shunt_end"].includes(kind) ? "person" : kind];

function stateOf({ kind, aspect, protection }) {
  if (kind === "stop_marker") return t(aspect === "proceed" ? "authority_goes_on" : "authority_ends");
  return protection === "signs" ? t("signs") : t(`aspect_${aspect}`);
}

export const describe = (thing) => `${t(thing.kind)}${thing.name ? ` ${thing.name}` : ""}${thing.board ? ` ≤${thing.board}` : ""}${thing.aspect ? `: ${stateOf(thing)}` : ""}${thing.lamp ? `, ${t("fault_lamp")}` : ""} · ${Math.max(0, Math.round(thing.in))} m`;

export function windscreen() {
  const scene = s("g"), captions = h("ul.captions", { "aria-label": t("ahead") });
  const view = s("svg.windscreen", { viewBox: "0 0 900 340", preserveAspectRatio: "xMidYMid slice", "aria-hidden": "true" },
    s("rect.sky", { y: -400, width: 900, height: HORIZON + 400 }), s("rect.ground", { y: HORIZON, width: 900, height: 600 }),
    s("path.ballast", { d: band(-12, 9000, -1.9, 1.9) }), scene);
  const element = h("div.ahead", view, captions);
  let cab, rate = 0, since = 0, drawing = false;

  function draw() {
    // Between pictures from the server the train is taken to keep its speed.
    const gone = (cab.speed / 3.6) * rate * Math.min((performance.now() - since) / 1000, 0.4);
    const things = cab.ahead.map((thing) => ({ ...thing, in: thing.in - gone })).reverse();
    const end = things.find(({ kind }) => kind === "buffer")?.in ?? 9000;
    const sleepers = Array.from({ length: 45 }, (_, index) => (index - 1) * SLEEPERS - ((cab.odometer + gone) % SLEEPERS)).filter((at) => at < end);
    put(scene,
      s("path.sleeper", { d: sleepers.map((at) => band(at, at + 0.9, -1.35, 1.35)).join("") }),
      things.map((thing) => {
        const branch = (side) => `M${aside(thing.in, side)} ${level(thing.in)}L${aside(thing.in + 90, side + 2.4)} ${level(thing.in + 90)}`;
        if (thing.kind === "crossing" || thing.kind === "junction") return s("path.roadway", { d: band(thing.in + 3, thing.in + 13, -60, 60) });
        if (thing.kind === "points") return s("path.turnout", { d: branch(1) + branch(-1), "stroke-width": 8 * size(thing.in + 40) });
        return thing.kind === "platform" && [s("path.platform-top", { d: band(thing.in - thing.length, thing.in, -5.5, -1.6) }),
          s("path.platform-edge", { d: band(thing.in - thing.length, thing.in, -1.8, -1.6) }), s("path.stop-line", { d: band(thing.in, thing.in + 1.5, -1.6, 1.6) })];
      }),
      s("path.rails", { d: band(-12, end, -1.04, -0.96) + band(-12, end, 0.96, 1.04) }),
      things.map((thing) => shapeOf(thing.kind) && thing.in > -5 && s("g", { transform: `translate(${CENTRE} ${level(thing.in)}) scale(${size(thing.in) * 0.8})` }, shapeOf(thing.kind)(thing))));
    const caption = (thing) => h(`li.${HARMLESS.includes(thing.kind) || PERMISSIVE.includes(thing.aspect) ? "" : "grave"}`, describe(thing));
    put(captions, things.toReversed().slice(0, 7).map(caption));
    drawing = cab.speed > 0 && rate > 0 && element.isConnected && !matchMedia("(prefers-reduced-motion)").matches;
    if (drawing) setTimeout(() => requestAnimationFrame(draw), 25);
  }

  return {
    element,
    /** `pace` is how many of the railway's seconds pass in one. */
    update(latest, pace) {
      if (latest !== cab) since = performance.now();
      [cab, rate] = [latest, pace];
      view.classList.toggle("street", cab.street);
      if (!drawing) draw();
    },
  };
}
