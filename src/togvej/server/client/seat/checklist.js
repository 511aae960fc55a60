// The goals, and guard mode's checklist of the procedures that are running.
import { button, card, h, keyed } from "../dom.js";
import { clock, pick, seatName, t } from "../language.js";

export function goalList() {
  const list = h("ol.goals");
  const element = card(t("goals"), list);
  const update = keyed(list, ({ text, hint, met, reached, next, seats }) => h(`li.${met ? "met" : ""}`,
    h("span.mark", { role: "img", "aria-label": t(met ? "met" : reached ? "too_late" : "not_met") }, met ? "✓" : reached ? "✗" : "○"),
    h("span", pick(text), seats.length > 0 && h("span.quiet", ` · ${seats.map(seatName).join(", ")}`), next && hint && h("span.hint", pick(hint)))));
  return {
    element,
    update(items) {
      const goals = items.of("goal");
      const next = goals.find(([, goal]) => !goal.reached)?.[0];
      update(goals.map(([key, goal]) => [key, { ...goal, next: key === next }]));
      element.hidden = !goals.length;
    },
  };
}

/** @param {ReturnType<import("./form.js").formHost>} forms @param {(site: [string, string]) => void} [point] */
export function checklist(seat, forms, point) {
  const steps = h("div.stack", { "aria-live": "polite" }), cases = h("div.stack");
  const idle = h("p.quiet", t("nothing_due"));
  const element = card(t("checklist"), steps, idle, cases);
  element.hidden = seat.room.mode !== "guard";

  function stepView(step) {
    const form = forms.formOf(step.do);
    const byForm = !step.filled || form.written;
    const edit = () => forms.open(step.do, step.fields);
    function run({ target }) {
      point?.(step.site);
      if (byForm) return edit();
      target.disabled = true;
      forms.run(step.do, step.fields).finally(() => (target.disabled = false));
    }
    return h(`div.step.${step.urgent ? "urgent" : ""}`,
      h("p", h("b", step.urgent && `⚠ ${t("at_once")}: `, pick(step.text)), pick(step.details) && ` · ${pick(step.details)}`),
      h("p.quiet", h("span.clause", step.clause), " ", pick(step.duty)),
      step.hindrance && h("p.warn", `… ${pick(step.hindrance)}`),
      step.calling ? h("p.quiet", t("on_the_radio")) : h("div.row",
        button(t(byForm ? "fill_in" : form.to ? "call" : "do_it"), run, step.hindrance ? "" : "primary"),
        !byForm && form.fields.length > 1 && button(t("change"), edit, "plain")));
  }

  const caseView = ({ procedure, title, about, done, awaits, mine }) => h("div.case",
    h("p", h("b", pick(title)), pick(about) && ` · ${pick(about)} `, " ", h("span.clause", procedure)),
    h("ul", done.slice(-6).map(({ time, who, text }) => h("li", `✓ ${clock(time)} ${pick(who)}: ${pick(text)}`)),
      mine.map((text) => h("li.now", `▶ ${pick(text)}`)),
      awaits.length > 0 && h("li", `… ${t("awaiting", { who: awaits.map(pick).join(", ") })}`)));

  const showSteps = keyed(steps, stepView), showCases = keyed(cases, caseView);
  return {
    element,
    update(items) {
      const running = items.of("case").sort(([, a], [, b]) => b.opened - a.opened);
      const due = new Map(running.toReversed().flatMap(([, one]) => one.due).map((step) => [JSON.stringify([step.do, step.fields]), step]));
      const rank = (step) => 2 * Boolean(step.hindrance) - step.urgent;
      showSteps([...due].sort(([, a], [, b]) => rank(a) - rank(b)));
      showCases(running.map(([key, { due: own, ...one }]) => [key, { ...one, mine: own.map((step) => step.text) }]));
      idle.hidden = due.size > 0;
      element.classList.toggle("alive", due.size > 0);
    },
  };
}
