// How each thing is drawn. Every state differs in shape, pattern or letter as well as in colour.
import { s } from "../dom.js";
import { onAMainLine, t, underSignals } from "../language.js";

const LETTERS = { marked: "F", stop_order: "S", stay_order: "H", on_order: "O", emergency_brake: "!", needs_route: "R" };
const HELD = ["marked", "stop_order", "stay_order", "emergency_brake"];

export const moved = ([x, y]) => `translate(${x.toFixed(1)} ${y.toFixed(1)})`;
export const pickable = (kind, id) => ({ "data-kind": kind, "data-id": id });

function tagText(number, { flags, late, faults, kind, goods }) {
  const letters = [...flags.map((flag) => LETTERS[flag]), flags.includes("silent") && "?", flags.includes("ici") && "I", goods?.explosive ? "X" : kind === "freight" && "G", faults?.length && "⚡"].filter(Boolean).join("");
  return [number, late > 0 && `+${late}`, letters].filter(Boolean).join(" ");
}

export const tagWidth = (number, train) => tagText(number, train).length * 6.7 + 12;

/** Its nose is at the origin. */
export function trainTag(number, train, facing) {
  const { flags, late } = train, text = tagText(number, train), width = tagWidth(number, train);
  const style = flags.some((flag) => HELD.includes(flag)) ? "held" : flags.includes("silent") ? "silent" : late >= 3 ? "late" : "";
  return s(`g.tag.${style}`,
    s("path", { d: `M0 0l${-6 * facing} -7.5H${-width * facing}v15H${-6 * facing}z` }),
    s("text", { x: -(width / 2 + 2) * facing, y: 4 }, text));
}

/** A signal's lamp has a bar across it at Stop. */
export const markerPost = (facing, etcs) => s("g", { transform: `scale(${facing})` },
  s("rect.target", { x: -9, y: 9, width: 24, height: 24 }), s("path.post", { d: "M0 3v26" }),
  etcs ? [s("rect.plate", { y: 18, width: 12, height: 12 }), s("path.arrow", { d: "M2 20l8.5 4-8.5 4z" })]
    : underSignals() ? [s("circle.lamp", { cx: 6, cy: 24, r: 5.5 }), s("path.bar", { d: "M2 24h8" })] : s("path.board", { d: "M0 18.5l10 5.5-10 5.5z" }));

export const borderPost = ([x, y]) => s("path.border", { d: `M${x} ${y - 15}v30` });

const SIGNAL_LETTERS = { by_hand_only: "M", suspended: "A", stored: "+", dark: "?" };
const ROAD_LETTERS = { out_of_order: "!", road_fault: "!", guarded: "V", road_closed: "×" };
const lettersOf = (flags, letters) => [...new Set(flags.map((flag) => letters[flag]))].join("");

export const signalLetters = ({ flags }) => lettersOf(flags, SIGNAL_LETTERS);

/** A road from one height to another. Its barriers lie across it while it is secured, and slant while they close. */
export function roadCrossing(x, top, bottom, { flags = [] } = {}, protection = "") {
  const state = ["secured", "closing"].find((one) => flags.includes(one)), letters = lettersOf(flags, ROAD_LETTERS);
  const tilt = state === "closing" ? 4 : 0;
  return s(`g.road.${state ?? ""}`, s("path.kerb", { d: `M${x - 4} ${top - 14}V${bottom + 14}M${x + 4} ${top - 14}V${bottom + 14}` }),
    protection === "signs" && s("path.saltire", { d: `M${x - 4} ${bottom + 17}l8 8m0-8l-8 8` }),
    protection === "warning_lights" && [-4, 4].map((aside) => s("circle.flasher", { cx: x + aside, cy: bottom + 21, r: 3 })),
    state && protection !== "warning_lights" && s("path.barrier", { d: `M${x - 7} ${top - 9}l14 ${-tilt}M${x + 7} ${bottom + 9}l-14 ${tilt}` }),
    letters && sign([x + 12 + 3.3 * letters.length, top - 13], letters, letters.includes("!") ? "danger" : ""));
}

/** A gap is cut in the leg that the points do not lead to, and in both while that is not known. */
export function blades({ at, kind, legs }, { lie = "normal", undetected, locked, clamped } = {}) {
  const toward = ([x, y], reach) => {
    const length = Math.hypot(x - at[0], y - at[1]) || 1, share = Math.min(reach, length) / length;
    return `${((x - at[0]) * share).toFixed(1)} ${((y - at[1]) * share).toFixed(1)}`;
  };
  const open = kind === "points" ? [lie !== "normal" && legs[1], lie !== "reverse" && legs[2]].filter(Boolean) : [];
  const letters = [undetected && "?", locked && "L", clamped && "C", kind === "slip" && lie === "reverse" && "R"].filter(Boolean).join("");
  return s(`g.blades.${undetected ? "undetected" : ""}`, { transform: moved(at) },
    open.map((leg) => s("path.gap", { d: `M${toward(leg, 5)}L${toward(leg, 17)}` })),
    letters && s("g.badge", s("rect", { x: -3 - 3.5 * letters.length, y: -6.5, width: 6 + 7 * letters.length, height: 13, rx: 3 }), s("text", { y: 3.5 }, letters)));
}

export const sign = (at, text, style = "") => s(`g.sign.${style}`, { transform: moved(at) },
  s("rect", { x: -4 - 3.3 * text.length, y: -7, width: 8 + 6.6 * text.length, height: 14, rx: 2 }), s("text", { y: 3.7 }, text));

/** Samples for the key, each with its text. */
export function samples() {
  const line = (...styles) => styles.map((style) => s(`path.${style}`, { d: "M4 0H84" }));
  const tag = (flags, late = 0) => s("g", { transform: "translate(76 0)" }, trainTag("101", { flags, late }, 1));
  const points = (state) => [s("path.rail", { d: "M4 6H84M36 6l14-18" }),
    blades({ at: [36, 6], kind: "points", legs: [[4, 6], [84, 6], [50, -12]] }, state)];
  const signal = (x, style, etcs) => s(`g.marker.${style}`, { transform: `translate(${x} -17)` }, markerPost(1, etcs));
  const own = !underSignals() ? [[line("rail", "authority"), "key_authority"], [tag(["silent"]), "key_silent"],
    [[s("path.rail", { d: "M4 -13H84" }), s("g.marker", { transform: "translate(40 -15)" }, markerPost(1))], "key_marker"]] : [
    [[s("path.rail", { d: "M4 -13H84" }), signal(22, ""), signal(52, "cleared")], "key_signal"], [sign([44, 0], "MA+?"), "key_signal_letters"],
    [[line("rail"), roadCrossing(14, 0, 0), roadCrossing(40, 0, 0, { flags: ["closing"] }), roadCrossing(66, 0, 0, { flags: ["secured"] })], "key_road"],
    [sign([44, 0], "!V×", "danger"), "key_road_letters"],
    ...(!onAMainLine() ? [[line("shared", "rail"), "key_shared"], [line("segregated", "rail"), "key_segregated"]] : [
      [[s("path.rail", { d: "M4 -13H84" }), signal(22, "", true), signal(52, "cleared", true)], "key_stop_marker"],
      [[s("path.rail", { d: "M4 0H44" }), s("path.rail.foreign", { d: "M44 0H84" }), borderPost([44, 0])], "key_border"],
      [line("zone.bridge", "rail"), "key_zone"], [line("hindered", "rail"), "key_hindered"],
      [s("g", { transform: "translate(0 -13)" }, roadCrossing(28, 10, 0, {}, "signs"), roadCrossing(60, 10, 0, {}, "warning_lights")), "key_protection"],
    ]),
  ];
  return [
    [line("rail"), "key_free"], [line("rail", "route.set"), "key_route"],
    [line("rail", "overlap"), "key_overlap"], [line("rail", "route.order"), "key_order"], [line("rail", "route.releasing"), "key_releasing"],
    [line("occupied"), "key_occupied"], [line("blocked", "rail"), "key_blocked"], [line("blocked.kept", "rail"), "key_kept"],
    [[line("restricted", "rail"), sign([44, 0], "≤40", "limit")], "key_limit"],
    [[line("possession", "rail"), sign([44, 0], "■ S1", "possession")], "key_possession"], [[line("isolation", "rail"), sign([44, 0], "↯ K1", "isolation")], "key_isolation"],
    [tag([], 4), "key_train"], [tag([underSignals() ? "on_order" : "marked"]), "key_letters"],
    [points({}), "key_points"], [points({ lie: null, undetected: true }), "key_undetected"],
    ...own,
  ].map(([drawing, key]) => [drawing, t(key)]);
}
