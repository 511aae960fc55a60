// One person's assessment, which prints as a page of its own.
import { h } from "../dom.js";
import { clock, pick, seatName, t } from "../language.js";
import { entryView } from "../seat/log.js";

const SIGNS = { passed: "✓", failed: "✗", unfinished: "…", unassessed: "–" };
const FIGURES = ["acts", "breaches", "omissions", "refused", "rejected", "hazards", "calls"];

const nameOf = (one) => [one.person, seatName(one)].filter(Boolean).join(" · ");

export const verdictChip = (one) => h(`p.verdict.${one.verdict}`, h("b", `${SIGNS[one.verdict]} ${t(one.verdict)}`), " ", nameOf(one));

export function assessment(one, data) {
  const hazards = data.moments.filter((moment) => moment.kind === "hazard");
  const findings = [...one.findings, ...hazards].sort((a, b) => a.time - b.time).map((moment) => ({ ...moment, dialogue: [] }));
  return h("article.card.stack.assessment",
    h("p.kicker", `togvej · ${t("assessment")}`),
    h("h2.title", nameOf(one)),
    h("p.quiet", [pick(data.title), data.label, t(`${data.mode}_long`), data.created.slice(0, 10), `${clock(data.opens)}–${clock(data.end)}`].filter(Boolean).join(" · ")),
    h(`p.verdict.${one.verdict}`, h("b", `${SIGNS[one.verdict]} ${t(one.verdict)}`)),
    one.verdict === "unassessed" && h("p", t(one.goals ? "took_no_part" : "had_no_goals")),
    h("dl.figures", FIGURES.map((key) => h("div", h("dt", t(key)), h("dd", one[key]))),
      h("div", h("dt", t("answer_time")), h("dd", one.answer_time === null ? "–" : `${one.answer_time} s`))),
    one.own_goals.length > 0 && [h("h3", t("goals")), h("ol.goals", one.own_goals.map(({ text, met }) =>
      h(`li.${met ? "met" : ""}`, h("span.mark", met ? "✓" : "✗"), h("span", pick(text), " ", h("span.quiet", met ? clock(met) : t("not_met"))))))],
    h("h3", t("findings")),
    findings.length ? h("div", findings.map(entryView)) : h("p.quiet", t("no_findings")),
    h("p.quiet.note", t("pass_rule")),
    h("div.signatures", h("span", t("instructor")), h("span", t("date"))));
}
