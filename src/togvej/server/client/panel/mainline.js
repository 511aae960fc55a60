// What the main-line books add to a desk: what is known of a train, the trains that are due, the weather, rust running.
import { button, card, h, keyed, region } from "../dom.js";
import { capital, pick, shortClock, t, zoneName } from "../language.js";

/** Its kind, its load, what it is known to lack, and how far it has been handed over. */
export const trainFacts = ({ kind, length, goods, traits, lacks, handing }) => (!kind ? [] : [
  `${t(`kind_${kind}`)}, ${length} m`,
  goods && t(goods.explosive ? "explosives" : "dangerous_goods", goods),
  ...traits.map((trait) => t(`trait_${trait}`)),
  ...lacks.map((lack) => t("is_without", { lack: pick(lack) })),
  handing && t(`handing_${handing.stage}`, handing),
].filter(Boolean));

export const dueFacts = (train) => [
  `${train.from} ${shortClock(train.departs)} → ${train.to}`, ...trainFacts(train), train.signal && t("at_your_signal", train),
].filter(Boolean);

export const hindranceText = ({ zone, track, about }) =>
  [t(track ? "hindered_track" : "hindered_zone", { zone: zoneName(zone), track }), pick(about)].filter(Boolean).join(" · ");

export function dueList(select) {
  const list = h("div.menu.due"), element = card(t("trains_due"), list);
  const show = keyed(list, (train, id) =>
    button([h("b", id), " ", h("span.quiet", dueFacts(train).join(" · "))], () => select({ kind: "train", id }), "item"));
  return {
    element,
    update(items) {
      const due = items.of("due").sort(([, a], [, b]) => a.departs - b.departs);
      show(due);
      element.hidden = !due.length;
    },
  };
}

/** `naming` says whose word each reading is, for a desk that has several. */
export function weatherCard(naming) {
  const list = h("div.stack"), element = card(t("weather"), list);
  const show = keyed(list, ({ level, snow, limits, unproved, heard_by: centre }) => h("div",
    h(`p.${limits.length ? "warn" : ""}`, h("b", t("wind_level", { level })), " · ",
      !centre ? t("as_measured") : naming ? t("as_heard_by", { centre: pick(centre) }) : t("as_heard")),
    h("ul.facts", [
      snow && t("heavy_snow"),
      ...limits.map(([kind, speed]) => `${t(`kind_${kind}`)}: ${speed ? `≤ ${speed} ${t("kmh")}` : t("does_not_run")}`),
      ...unproved.map((track) => t("unproved", { track })),
    ].filter(Boolean).map((fact) => h("li", capital(fact))))));
  return {
    element,
    update(items) {
      show(items.of("weather"));
      element.hidden = !items.of("weather").length;
    },
  };
}

export const rustFacts = (log) => (!log ? [] : [t("rust_so_far", log), !log.met && t("rust_short"), log.unlogged > 0 && t("rust_unlogged", log)]);

export function rustLog(select) {
  const body = h("tbody"), note = h("div");
  const show = keyed(body, (log, id) => h("tr", h("td", button(id, () => select({ kind: "road", id }), "link")), h("td", log.axles), h("td", log.days),
    h(`td.${log.met ? "" : "warn"}`, capital(t(log.met ? "rust_met" : "rust_short"))), h("td", log.unlogged || "")));
  const showRule = region(note, (rule) => h("p.quiet.note", t("rust_rule", rule)));
  return {
    element: h("div", h("table", h("thead", h("tr", ["crossing", "axles", "days", "state", "unlogged"].map((key) => h("th", t(key))))), body), note),
    update(items) {
      show(items.of("rust"));
      showRule(items.of("rust")[0]?.[1].rule);
    },
  };
}
