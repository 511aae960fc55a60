// What track staff have in hand: the plan of each piece of work, the handheld terminal, the logbook, and the view.
import { describe } from "../cab/windscreen.js";
import { button, h, keyed, region, s } from "../dom.js";
import { capital, clock, pick, shortClock, t } from "../language.js";
import { formPicker } from "./form.js";

const ON_THE_TERMINAL = {
  available: ["request_establishment"], active: ["view_limits"], established: ["request_lifting", "finish_lifting"],
};
const WIDTH = 300;

export const workTitle = (id, { kind }) => `${t(`work_${kind}`)} ${id}`;
export const workStage = ({ kind, stage }) => t(kind === "isolation" ? `power_${stage}` : `stage_${stage}`);
export const workTimes = ({ start, end }) => (start ?? end) == null ? "" : [start, end].map((time) => (time == null ? "" : shortClock(time))).join("–");
export const workFacts = (work) => [
  [work.where, workTimes(work), work.speed && `≤ ${work.speed} ${t("kmh")}`].filter(Boolean).join(" · "),
  ...Object.entries(work.locks).map(([points, lie]) => t("locked_with", { points, lie: t(`lies_${lie}`) })),
];
export const isAbout = (form, { kind }) => form.fields.some(({ name }) => name === "work") && [null, kind].includes(form.about);

function sketch({ length, limits, worksite, points }, boardsUp) {
  const x = (metres) => 10 + ((WIDTH - 20) * metres) / length;
  return s("svg.sketch", { viewBox: `0 0 ${WIDTH} 62`, role: "img", "aria-label": `${limits.join(" – ")}, ${length} m` },
    worksite && s("path.site", { d: `M${x(worksite[0])} 32H${x(worksite[1])}` }),
    s("path.rail", { d: `M0 32H${WIDTH}` }), s("path.limit", { d: `M${x(0)} 20v24M${x(length)} 20v24` }),
    worksite && boardsUp && worksite.map((metres) => s("rect.stop", { x: x(metres) - 4, y: 17, width: 8, height: 8 })),
    points.map(([name, metres]) => [s("path.rail", { d: `M${x(metres)} 32l8 9` }), s("text", { x: Math.min(x(metres), WIDTH - 18), y: 56, "text-anchor": "middle" }, name)]),
    s("text", { x: 2, y: 13 }, limits[0]), s("text", { x: WIDTH - 2, y: 13, "text-anchor": "end" }, limits[1]),
    s("text", { x: WIDTH / 2, y: 13, "text-anchor": "middle" }, `${length} m`));
}

/** @param {ReturnType<import("./form.js").formHost>} forms */
export function worksInHand(seat, forms) {
  const works = h("div.stack"), sightings = h("div.stack"), shunts = h("div.stack");
  const run = (name, fields, style) => forms.formOf(name) && button(pick(forms.formOf(name).title), () => forms.run(name, fields), style);

  function terminal(id, work) {
    const { works: isOn, scanned } = work.terminal;
    const shows = isOn && !["planned", "ended"].includes(work.stage);
    return h("div.terminal.stack", { role: "group", "aria-label": t("terminal") }, h("p.kicker", t("terminal")),
      !shows ? h("p", t(isOn ? "terminal_empty" : "terminal_dead")) : [
        h("p.state", workStage(work)), sketch(work.sketch, false), h("p", scanned ? `✓ ${t("tag_scanned", { tag: scanned })}` : t("no_tag")),
        h("div.acts", ["scan_tag", ...ON_THE_TERMINAL[work.stage]].map((name) => run(name, { work: id }, "accent")))]);
  }

  function workView(work, id) {
    const { watch, logbook, flags } = work, offered = seat.fixed.forms.filter((form) => isAbout(form, work));
    return h("section.card", { "aria-label": workTitle(id, work) },
      h("div.row", h("h2.title", workTitle(id, work)), work.kind !== "team" && h("span.chip.push", workStage(work))),
      h("ul.facts", [...workFacts(work), ...flags.map((flag) => t(flag)), watch && t("sight_is", watch),
        watch?.by && t("on_watch", { by: watch.by, since: shortClock(watch.since) })].filter(Boolean).map((fact) => h("li", capital(fact)))),
      work.sketch && (!work.terminal || flags.includes("boards_up")) && sketch(work.sketch, flags.includes("boards_up")),
      work.terminal && terminal(id, work),
      run("warn_team", { work: id }, "danger.large"),
      work.stage !== "ended" || logbook ? formPicker(offered, (name) => forms.open(name, { work: id }), `${t("all_acts")}: ${id}`) : null,
      logbook?.length > 0 && [h("h3.kicker", t("logbook")), h("ul.facts", logbook.map(([time, act, text]) => h("li", `${clock(time)} ${pick(act)}${text && `: ${text}`}`)))]);
  }

  const signals = forms.formOf("signal_driver")?.fields.find(({ name }) => name === "signal").choices ?? [];
  const standings = new Map();
  function shuntView(_, train) {
    const standing = h("div");
    standings.set(train, region(standing, ({ place, speed, to, ahead }) => h("ul.facts",
      h("li", `${place} · ${speed} ${t("kmh")}${to ? ` → ${to}` : ""}`),
      ahead.slice(0, 5).map((thing) => h("li.quiet", describe(thing), thing.lie && ` · ${t(`lies_${thing.lie}`)}`)))));
    return h("section.card", { "aria-label": `${t("train")} ${train}` }, h("h2.title", `${t("train")} ${train}`),
      h("div.row.signals", signals.map(([signal, words]) => button(pick(words), () => forms.run("signal_driver", { train, signal }), signal === "stop" ? "danger" : "accent"))), standing);
  }

  const showWorks = keyed(works, workView), showShunts = keyed(shunts, shuntView);
  const showSightings = keyed(sightings, (metres) => h("p.banner.bad", `▲ ${t("train_coming", { metres })}`));
  return {
    sightings,
    element: [works, shunts],
    update(items) {
      const all = items.of("work"), led = items.of("shunt");
      // What changes by the second is kept apart, so that a button stays under the finger that is pressing it.
      showWorks(all.map(([id, work]) => [id, work.watch ? { ...work, watch: { ...work.watch, trains: null } } : work]));
      showSightings(all.filter(([, work]) => work.watch?.trains.length).map(([id, work]) => [id, work.watch.trains[0]]));
      showShunts(led.map(([train]) => [train, true]));
      for (const [train, shunt] of led) standings.get(train)(shunt);
    },
  };
}
