// The signaller's desk.
import { h } from "../dom.js";
import { callQueue } from "../seat/calls.js";
import { checklist, goalList } from "../seat/checklist.js";
import { formHost, namer } from "../seat/form.js";
import { heardAloud } from "../seat/log.js";
import { workspace } from "./workspace.js";

/** @param {import("../seat/frame.js").Seat} seat */
export function signallerDesk(seat) {
  let latest;
  const namesOf = namer(seat, () => latest);
  const forms = formHost(seat, namesOf);
  const screen = workspace(seat, forms);
  const [heard, calls, steps, goals] = [heardAloud(seat), callQueue(seat, namesOf), checklist(seat, forms, screen.point), goalList()];
  return {
    element: [screen.element, h("div.column.side", { tabindex: 0 }, heard.element, calls.element, screen.tray, steps.element, screen.alarms, screen.notes, goals.element)],
    key: screen.key,
    update(items) {
      latest = items;
      for (const part of [screen, heard, calls, steps, goals]) part.update(items);
    },
  };
}
