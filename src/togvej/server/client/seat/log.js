// What a seat has done and heard, the newest first. An emergency call is shown until it has been acknowledged.
import { button, h, keyed } from "../dom.js";
import { clock, pick, t } from "../language.js";
import { lines } from "./calls.js";
import { charges } from "./notices.js";
import { speak } from "./voice.js";

export const MARKS = { rejected: "⊘", refused: "■", breach: "✗", alarm: "⚠", omission: "◇", hazard: "▲", fault: "⚡", goal: "✓" };

export const said = ({ text, details }) => [h("b", pick(text)), pick(details) && `: ${pick(details)}`];

export function entryView(entry) {
  const kind = entry.outcome ?? entry.kind;
  return h(`div.entry.${kind}`,
    h("time", clock(entry.time)),
    h("span.who", entry.by?.person ?? pick(entry.who)),
    h("div",
      kind in MARKS && h("span.tag", `${MARKS[kind]} ${t(kind)}`), " ", said(entry), entry.why && h("div", pick(entry.why)),
      charges(entry.charges),
      entry.dialogue?.length > 0 && h("details", h("summary", t("words_spoken")), lines(entry.dialogue))));
}

export function log() {
  const element = h("div.log", { "data-empty": t("log_empty") });
  const update = keyed(element, entryView);
  return { element, update: (items) => update(items.of("log").reverse().sort(([, a], [, b]) => b.time - a.time)) };
}

/** Messages that came without a call to answer. */
export function heardAloud(seat) {
  const element = h("div.stack", { role: "alert" });
  const seen = new Set(), announced = new Set();
  let latest, since;
  const show = keyed(element, (entry, key) => h(`div.card.stack.${entry.urgent ? "emergency" : "alive"}`,
    h("p", h("b", `${entry.urgent ? "⚠" : "✉"} ${pick(entry.who)} · ${clock(entry.time)}`)), h("p", said(entry)),
    entry.urgent && lines(entry.dialogue.slice(0, 1)),
    button(t("acknowledge"), () => seen.add(key) && update(latest))));
  function update(items) {
    latest = items;
    since ??= seat.room.time - 120;
    const isNews = (entry) => entry.outcome === "done" && !entry.own && !entry.live && entry.time >= since
      && pick(entry.who) !== pick(seat.fixed.seat.title) && (entry.dialogue.length > 0 || seat.fixed.kind === "handheld");
    const news = items.of("log").filter(([key, entry]) => isNews(entry) && !seen.has(key)).slice(-3);
    for (const [key, entry] of news) {
      if (!announced.has(key) && entry.urgent) speak(entry.dialogue.map((line) => line.text).join(" "), entry.dialogue[0]?.lang);
      announced.add(key);
    }
    show(news);
  }
  return { element, update };
}
