// What came of a command, and pages that have only one thing to say.
import { button, h, put } from "../dom.js";
import { capital, languageSwitch, pick, t } from "../language.js";

export function messagePage(text, ...more) {
  put(document.body,
    h("header.bar", h("b.brand", "togvej"), h("span.push"), languageSwitch()),
    h("main.narrow", h("div.card.stack", h("h1.title", text), more)));
}

/** Each clause with what is wrong and what to do, and what the book asks. */
export const charges = (list) => (list ?? []).map(({ clause, why, duty }) =>
  h("div.charge", h("b", clause), " ", pick(why), h("div.quiet", pick(duty))));

export function notices() {
  const element = h("div.notices", { role: "status" });
  let timer;
  function show(style, seconds, ...content) {
    clearTimeout(timer);
    const close = button("×", () => put(element), "plain.close", { "aria-label": t("close") });
    put(element, h(`div.notice.${style}`, h("div", content), close));
    if (seconds) timer = setTimeout(() => put(element), seconds * 1000);
  }
  return {
    element,
    error: (error) => show("bad", 0, `⚠ ${capital(error.message)}`),
    say: (text) => show("good", 4, text),
    warn: (text) => show("warn", 0, text),
    outcome(reply) {
      const what = [pick(reply.text), pick(reply.details)].filter(Boolean).join(": ");
      if (reply.outcome === "rejected") show("warn", 0, h("b", `⊘ ${t("rejected")}`), " · ", what, h("div", pick(reply.why)));
      else if (reply.outcome === "refused") show("bad", 0, h("b", `■ ${t("refused")}`), " · ", what, charges(reply.charges));
      else if (reply.outcome === "broken_off") show("warn", 4, t("broken_off"));
      else if (reply.outcome === "done") show("good", 3, `✓ ${what || t("done")}`);
      else put(element);
    },
  };
}
