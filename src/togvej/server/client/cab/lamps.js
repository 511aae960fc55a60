// The ICI panel of a work train. Each lamp has its own place and is named, so that colour alone tells nothing.
import { h, region } from "../dom.js";
import { t } from "../language.js";

export function lamps() {
  const element = h("div", { "aria-live": "polite" });
  const lamp = (colour, state) => h(`div.${colour}.${state}`, { role: "img", "aria-label": `${t(`lamp_${colour}`)}: ${t(`lamp_${state}`)}` },
    h("span.bulb", state === "dark" ? "" : "●"), t(`lamp_${colour}`));
  const update = region(element, ({ blue, aspect, alarm }) => h("div.stack",
    h("div.lamps", { role: "group", "aria-label": t("ici_panel") }, lamp("blue", blue), ["green", "yellow", "red"].map((colour) => lamp(colour, aspect === colour ? "steady" : "dark"))),
    alarm && h("p.banner.bad", `⚠ ${t("ici_alarm")}`)));
  return { element, update };
}
