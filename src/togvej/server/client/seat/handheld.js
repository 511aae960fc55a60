// The desk of any role without a screen of its own. It is made from the role's acts alone, and fits a phone.
import { button, card, h } from "../dom.js";
import { pick, t } from "../language.js";
import { weatherCard } from "../panel/mainline.js";
import { callQueue } from "./calls.js";
import { checklist, goalList } from "./checklist.js";
import { formHost, namer } from "./form.js";
import { heardAloud, log } from "./log.js";
import { worksInHand } from "./works.js";

/** @param {import("./frame.js").Seat} seat */
export function handheldDesk(seat) {
  let latest;
  const namesOf = namer(seat, () => latest);
  const forms = formHost(seat, namesOf);
  const works = worksInHand(seat, forms);
  const parts = [heardAloud(seat), callQueue(seat, namesOf), checklist(seat, forms), weatherCard(), works, goalList()];
  const entries = log();
  const acts = seat.fixed.forms.filter((form) => !form.fields.some(({ name, required }) => name === "work" && required)).map((form) => button([form.to && "☎ ", pick(form.title)], () => forms.open(form.name)));
  return {
    element: h("div.column", forms.element, parts.map((part) => part.element), works.sightings,
      acts.length > 0 && card(t("your_acts"), h("div.acts", acts)), card(t("log"), entries.element)),
    update(items) {
      latest = items;
      for (const part of [...parts, entries]) part.update(items);
    },
  };
}
