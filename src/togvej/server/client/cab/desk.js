// The driver's desk.
import { button, card, h, region, setText } from "../dom.js";
import { capital, clock, pick, shortClock, t, zoneName } from "../language.js";
import { callQueue } from "../seat/calls.js";
import { checklist, goalList } from "../seat/checklist.js";
import { formHost, formPicker, namer } from "../seat/form.js";
import { heardAloud, log, said } from "../seat/log.js";
import { dial } from "./dial.js";
import { lamps } from "./lamps.js";
import { windscreen } from "./windscreen.js";

const NOTCH = 25;
const AT_HAND = ["set_controller", "drive", "pass_end_point", "stop_train", "sound_horn", "ring_bell", "drive_as_permitted"];

/** @param {import("../seat/frame.js").Seat} seat */
export function cabDesk(seat) {
  let latest;
  const namesOf = namer(seat, () => latest);
  const forms = formHost(seat, namesOf);
  const view = windscreen(), display = dial(), lever = controller(forms), entries = log();
  const parts = [heardAloud(seat), callQueue(seat, namesOf), checklist(seat, forms), goalList()];
  const panel = lamps();
  const status = h("div"), messages = h("div", { "aria-live": "polite" }), pad = h("div"), bulletin = h("div"), absent = h("p.banner.warn");

  const showStatus = region(status, (cab) => h("dl.readout",
    [["train", [cab.line, cab.train].filter(Boolean).join(" ")], ["mode", cab.atp ? capital(t(`mode_${cab.mode}`)) : cab.mode ? `${cab.mode} · ${t(`mode_${cab.mode}`)}` : t("no_display")],
      ...(cab.atp ? [[cab.system ? `system_${cab.system}` : "atp", t(`atp_${cab.atp}`)]] : []),
      ["place", `${cab.track}+${cab.metres}${cab.km == null ? "" : ` · km ${cab.km.toFixed(1)}`}`],
      ["next_call", cab.next ? `${cab.next.name} ${cab.next.time ? shortClock(cab.next.time) : ""}` : "–"]]
      .map(([key, value]) => [h("dt", t(key)), h("dd", value)])));
  const showMessages = region(messages, (list) => h("ul.messages", list.map(([style, text]) => h(`li.${style}`, capital(text)))));
  const showPad = region(pad, (order) => card(t("pad_title"), h("p.pad", said(order))));
  const showBulletin = region(bulletin, (list) => card(t("bulletin"), list.length === 0 ? h("p.quiet", t("bulletin_empty"))
    : h("ul.facts", list.map(({ id, speed, where }) => h("li", `${id} · ≤ ${speed} ${t("kmh")} · ${where}`)))));
  const act = (name, style) => (forms.formOf(name) ? button(pick(forms.formOf(name).title), () => forms.run(name, {}), style) : h("span", { hidden: true }));
  const rm40 = act("confirm_rm40"), automatic = act("drive_as_permitted"), atpKey = act("acknowledge_atp", "accent.flashing");
  const cockpit = h("div.cockpit", view.element,
    h("div.console",
      h("div.card.display", display.element),
      h("div.card.stack.status", panel.element, status, messages),
      h("div.card.stack.controls", lever.element, act("stop_train", "danger"), h("div.row", act("sound_horn"), act("ring_bell"), atpKey, rm40, automatic))));

  return {
    element: [
      h("div.cab-main", absent, cockpit),
      h("div.column.side", forms.element, parts.slice(0, 3).map((part) => part.element), pad, bulletin,
        card(t("your_acts"), h("div.row", button(`⚠ ${pick(forms.formOf("emergency_call").title)}`, () => forms.open("emergency_call"), "danger"),
          button(pick(forms.formOf("request_authority").title), () => forms.open("request_authority"))),
        formPicker(seat.fixed.forms.filter(({ name }) => !AT_HAND.includes(name)), forms.open, t("all_acts"))),
        parts[3].element, card(t("log"), entries.element)),
    ],
    key(event) {
      const action = { w: () => lever.step(1), s: () => lever.step(-1), x: () => lever.set(0), e: () => forms.run("stop_train", {}), h: () => forms.run("sound_horn", {}),
        ...(forms.formOf("ring_bell") && { b: () => forms.run("ring_bell", {}) }),
        ...(forms.formOf("acknowledge_atp") && { a: () => forms.run("acknowledge_atp", {}) }) }[event.key];
      if (!event.repeat) action?.();
      return Boolean(action);
    },
    update(items) {
      latest = items;
      const cab = items.get("cab"), { status: running, speed, hurrying } = seat.room;
      for (const part of [...parts, entries]) part.update(items);
      showPad(items.get("pad"));
      absent.hidden = !(cockpit.hidden = Boolean(cab.absent));
      if (cab.absent) return setText(absent, t(cab.absent));
      view.update(cab, running === "running" && !hurrying ? speed : 0);
      display.update(cab);
      panel.update(cab.lamps);
      lever.update(cab.percent);
      showStatus({ line: cab.line, train: cab.train, mode: cab.mode, atp: cab.atp, system: cab.system, track: cab.track, metres: cab.metres, km: cab.km, next: cab.next });
      showMessages(messagesOf(cab));
      showBulletin(cab.bulletin);
      atpKey.hidden = !cab.flags.includes("atp_key");
      rm40.hidden = cab.mode !== "RM";
      automatic.hidden = cab.percent === null || !["AM", "SM"].includes(cab.mode);
    },
  };
}

function messagesOf(cab) {
  return [
    cab.supervision !== "quiet" && ["bad", `⚠ ${t(`supervision_${cab.supervision}`)}`],
    ...cab.notices.map((notice) => ["bad", `⚠ ${capital(pick(notice))}`]),
    ...cab.flags.map((flag) => [flag === "emergency_brake" ? "bad" : "warn", t(`cab_${flag}`)]),
    ...cab.held.map((why) => ["warn", t("held_for", { why: pick(why) })]),
    ...cab.doubted.map((road) => ["warn", `${road}: ${t("out_of_order")}`]),
    cab.wind && ["warn", t("wind_on_the_bridge", { speed: cab.wind })],
    ...(cab.cautions ?? []).map(({ zone, how }) => ["warn", `${zoneName(zone)}: ${pick(how)}`]),
    ...cab.caps.map(([why, speed]) => ["warn", `≤ ${speed} ${t("kmh")} · ${pick(why)}`]),
    cab.departs && ["quiet", t("departs", { time: clock(cab.departs) })],
  ].filter(Boolean);
}

function controller(forms) {
  const slider = h("input", { type: "range", min: -100, max: 100, step: NOTCH, value: 0, "aria-label": t("controller"), oninput: () => set(Number(slider.value)) });
  const reading = h("b");
  let pending = 0, shown = null;
  function label(percent) {
    const text = percent === null ? t("automatic") : percent ? `${t(percent > 0 ? "power" : "brake")} ${Math.min(Math.abs(percent), 100)} %` : t("coast");
    setText(reading, text);
    slider.setAttribute("aria-valuetext", text);
    slider.value = percent ?? 0;
  }
  async function set(percent) {
    label(percent);
    pending += 1;
    const reply = await forms.run("set_controller", { percent }, true);
    pending -= 1;
    if (!pending && reply?.outcome !== "done") label(shown);
  }
  return {
    element: h("div.stack.controller", h("p", `${t("controller")}: `, reading), slider,
      h("div.thirds", button(`◀ ${t("brake")}`, () => set(-100)), button(t("coast"), () => set(0)), button(`${t("power")} ▶`, () => set(Number(slider.value) < 50 ? 50 : 100), "accent"))),
    set,
    step: (way) => set(Math.max(-100, Math.min(100, Number(slider.value) + way * NOTCH))),
    update(percent) {
      shown = percent;
      if (!pending) label(percent);
    },
  };
}
