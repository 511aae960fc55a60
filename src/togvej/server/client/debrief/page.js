// The debrief: the exercise again on the diagram, as it really was, with all that happened and the assessments.
import { button, card, h, put, setText } from "../dom.js";
import { Items } from "../items.js";
import { clock, languageSwitch, pick, speakAs, t } from "../language.js";
import { trackDiagram } from "../panel/diagram.js";
import { zoomButtons } from "../panel/viewport.js";
import { entryView } from "../seat/log.js";
import { assessment, verdictChip } from "./assessment.js";
import { timeline } from "./timeline.js";

const KEPT_EVERY = 100;
const MOST_ROWS = 1500;

const isFinding = (moment) => ["breach", "refused", "omission", "hazard"].includes(moment.outcome ?? moment.kind);

/** Gives the picture at any time. Frames hold only changes, so a whole picture is kept every so often. */
function projector(frames) {
  const kept = [], running = new Items();
  function step(items, [, set, unset]) {
    if (!unset) items.clear();
    items.apply(set, unset ?? []);
  }
  frames.forEach((frame, index) => {
    step(running, frame);
    if (index % KEPT_EVERY === 0) kept.push(new Items(running));
  });
  return (time) => {
    const last = Math.max(0, frames.findLastIndex(([at]) => at <= time)), first = Math.floor(last / KEPT_EVERY);
    const items = new Items(kept[first]);
    for (const frame of frames.slice(first * KEPT_EVERY + 1, last + 1)) step(items, frame);
    return items;
  };
}

export function showDebrief(data, { links, atMoment } = {}) {
  speakAs(data.diagram.dialect);
  const diagram = trackDiagram(data.diagram), pictureAt = projector(data.frames);
  const hazards = data.moments.filter((moment) => moment.kind === "hazard" && moment.at);
  const shown = h("span.clock"), scale = timeline(data, seek), play = button(t("play"), toggle, "accent.toggle");
  const rows = h("div.moments", { tabindex: 0 });
  let time, playing, listed = [];

  function seek(to, moment) {
    time = Math.min(Math.max(to, data.opens), data.end);
    const items = pictureAt(time + 0.01);
    hazards.forEach((hazard, index) => hazard.time <= time + 0.01 && items.set(`hazard:${index}`, hazard));
    diagram.update(items);
    scale.show(time);
    setText(shown, clock(time));
    for (const [one, row] of listed) row.classList.toggle("later", one.time > time + 0.01);
    const at = moment && (moment.at ? diagram.geometry.at(...moment.at) : moment.site?.[1] && diagram.geometry.locate(diagram.geometry.thingOf(moment.site), items));
    diagram.ring(at);
    if (at) diagram.viewport.reveal(at);
    listed.find(([one]) => one === moment)?.[1].scrollIntoView({ block: "nearest" });
  }

  function toggle() {
    if (time >= data.end && !playing) seek(data.opens);
    playing = playing ? clearInterval(playing) : setInterval(() => (time < data.end ? seek(time + 2) : toggle()), 100);
    setText(play, t(playing ? "pause" : "play"));
  }

  function list(onlyFindings) {
    const wanted = data.moments.filter((moment) => !onlyFindings || isFinding(moment));
    const moments = wanted.filter((moment, index) => index < MOST_ROWS || isFinding(moment));
    listed = moments.map((moment) => {
      const row = entryView(moment);
      row.firstChild.replaceWith(button(clock(moment.time), () => seek(moment.time, moment), "link"));
      return [moment, row];
    });
    put(rows, listed.map(([, row]) => row), !moments.length && h("p.quiet", t("no_findings")),
      wanted.length > moments.length && h("p.quiet", t("more_rows", { count: wanted.length - moments.length })));
  }

  const filter = h("input", { type: "checkbox", onchange: () => list(filter.checked) });
  document.title = `${t("debrief")} · ${pick(data.title)} · togvej`;
  put(document.body,
    h("header.bar", h("b.brand", "togvej"), h("h1", t("debrief")), h("span.quiet.shrinks", `${pick(data.title)} · ${t(data.mode)}`), h("span.push"),
      h("span.row.tools", data.assessments.length > 0 && button(t("print"), () => print()), links, languageSwitch())),
    h("main.debrief",
      data.assessments.length > 0 && h("div.row.verdicts", data.assessments.map(verdictChip)),
      h("div.replay",
        h("div.stack",
          h("div.toolbar", play, shown, atMoment?.(() => time), h("span.quiet.push.wide-only", t("this_is_truth")), zoomButtons(diagram.viewport)),
          h("div.stage", diagram.element), scale.element),
        card(t("what_happened"), h("label.check", filter, t("only_findings")), rows)),
      h("div.assessments", data.assessments.map((one) => assessment(one, data)))));
  diagram.viewport.open(diagram.geometry.locate({ kind: "station", id: data.focus ?? diagram.geometry.stations()[0]?.id }));
  list(false);
  const first = data.moments.find(isFinding);
  seek(first?.time ?? data.opens, first);
}
