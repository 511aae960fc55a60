// What every seat and the instructor have around their desks: the clock, the briefing, and word of what a command did.
import { button, h, isTyping, put, region, setText } from "../dom.js";
import { clock, languageSwitch, pick, seatName, speakAs, t } from "../language.js";
import { notices } from "./notices.js";
import { voiceSwitch } from "./voice.js";

const SPEEDS = [1, 2, 5, 10, 20, 60];

/**
 * What a desk is given.
 * @typedef {Object} Seat
 * @property {import("../api.js").Api} api
 * @property {any} fixed the part of the screen that never changes
 * @property {any} room
 * @property {ReturnType<typeof notices>} notice
 * @property {(command: Object, quietly?: boolean) => Promise<any>} send tells the outcome; gives null on an error
 * @property {(what: string, busy: boolean) => void} attend the clock does not hurry while the person is busy with something
 */

export function frame({ api, fixed, room, debrief, runsClock, makeDesk }) {
  speakAs(fixed.dialect);
  const notice = notices();
  async function send(command, quietly) {
    try {
      const reply = await api.command(command);
      if (!quietly || reply.outcome !== "done") notice.outcome(reply);
      return reply;
    } catch (error) {
      notice.error(error);
      return null;
    }
  }
  const setClock = (wish) => api.ask("PUT", "/clock", wish).catch(notice.error);
  const finish = () => (room.complete || confirm(t("really_end"))) && send({ type: "finish" }, true);
  const attending = new Set();
  let heldBack = false;
  function attend(what, busy) {
    attending[busy ? "add" : "delete"](what);
    const holds = runsClock && attending.size > 0 && (heldBack || room.hurry);
    if (holds === heldBack) return;
    heldBack = holds;
    setClock({ hurry: !holds });
  }
  function wishToHurry(hurry) {
    heldBack = false;
    setClock({ hurry });
  }
  const desk = makeDesk({ api, fixed, room, notice, send, attend });
  let latest;

  const time = h("span.clock", { role: "timer" });
  const pace = h("span.chip");
  const toggle = button("", () => setClock({ running: room.status !== "running" }), "toggle");
  const speed = h("select", { "aria-label": t("speed"), onchange: () => setClock({ speed: Number(speed.value) }) },
    SPEEDS.map((value) => h("option", { value }, `×${value}`)));
  const hurry = h("input", { type: "checkbox", onchange: () => wishToHurry(hurry.checked) });
  const banners = h("div", { role: "status" });
  const banner = region(banners, ([kind, text]) => h(`div.banner.${kind}`, text,
    kind === "good" && runsClock && button(t("end_and_debrief"), finish, "primary")));
  const dialog = h("dialog.card", { "aria-label": t("briefing") });

  put(document.body,
    h("header.bar",
      runsClock ? h("a.brand", { href: "/" }, "togvej") : h("b.brand", "togvej"),
      h("h1", fixed.seat ? seatName(fixed.seat) : t("instructor")),
      h("span.quiet.wide-only.shrinks", [pick(room.title), room.person, t(room.mode)].filter(Boolean).join(" · ")),
      h("span.push"), pace, time,
      runsClock && [toggle, speed, room.mode === "guard" && h("label.check", { title: t("hurry_help") }, hurry, t("hurry"))],
      h("span.row.tools",
        button(t("briefing"), () => brief(latest), "plain"),
        fixed.seat && voiceSwitch(),
        !fixed.seat && h("a.button.plain", { href: debrief }, t("debrief")),
        runsClock ? button(t("end"), finish, "plain") : button(t("leave_seat"), () => api.ask("POST", "/leave").catch(notice.error), "plain"),
        languageSwitch())),
    banners, h(`main.desk.${fixed.kind}`, desk.element), notice.element, dialog);
  document.body.className = `seated ${fixed.kind}`;

  function brief(items) {
    const starts = runsClock && room.status === "paused";
    function close() {
      dialog.close();
      if (starts) setClock({ running: true });
    }
    put(dialog, h("div.stack",
      h("p.kicker", fixed.seat && `${seatName(fixed.seat)} · `, t(`${room.mode}_long`)),
      h("h2.title", pick(room.title)), h("p", pick(room.briefing)),
      items.of("goal").length > 0 && h("ol", items.of("goal").map(([, goal]) => h("li", pick(goal.text)))),
      h("p.quiet", t(`how_${fixed.kind}`), fixed.seat && room.mode === "guard" && ` ${t("how_guard")}`),
      h("p.quiet.wide-only", t(`keys_${fixed.kind}`)),
      button(t(starts ? "start" : "close"), close, "primary.large", { autofocus: true })));
    dialog.showModal();
  }

  function onkeydown(event) {
    if (isTyping(event) || dialog.open) return;
    if (event.key === "n") document.querySelector(".call :is(input, .primary), .step .primary, .banner .primary")?.focus();
    else if (event.key === "p" && runsClock) toggle.click();
    else if (!desk.key?.(event)) return;
    event.preventDefault();
  }
  addEventListener("keydown", onkeydown);

  return {
    brief,
    rewound: () => notice.warn(t("was_rewound", { time: clock(room.branched_at) })),
    lost: () => banner(["bad", `⚠ ${t("reconnecting")}`]),
    leave() {
      removeEventListener("keydown", onkeydown);
      document.body.className = "";
    },
    update(items) {
      latest = items;
      Object.assign(room, items.get("room"));
      const running = room.status === "running";
      setText(time, clock(room.time));
      setText(pace, !running ? `❚❚ ${t("paused")}` : room.hurrying ? `» ${t("hurrying")}` : `▶ ×${room.speed}`);
      pace.classList.toggle("warn", !running);
      setText(toggle, t(running ? "pause" : "start"));
      toggle.classList.toggle("accent", !running);
      if (document.activeElement !== speed) speed.value = room.speed;
      hurry.checked = room.hurry || heldBack;
      banner(room.trouble ? ["bad", `⚠ ${room.trouble}`] : room.complete && ["good", `✓ ${t("complete")}`]);
      desk.update(items);
    },
  };
}
