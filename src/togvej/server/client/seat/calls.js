// The call queue, each call turn by turn, and the pad that a driver fills in from dictation.
import { button, card, h, keyed, region, setText } from "../dom.js";
import { clock, pick, t } from "../language.js";
import { controls } from "./form.js";
import { speak } from "./voice.js";

export const lines = (dialogue) => dialogue.map(({ by, text, lang = "da" }) => h("p.line", h("b", pick(by)), " ", h("q", { lang }, text)));

/** @param {import("./frame.js").Seat} seat */
export function callQueue(seat, namesOf) {
  const list = h("div.stack", { "aria-live": "polite" });
  const quiet = h("p.quiet", t("no_calls"));
  const element = card(t("radio"), list, quiet);
  const views = new Map();
  const update = keyed(list, (_, key) => views.get(key).element);
  return {
    element,
    update(items) {
      const calls = items.of("call").sort(([, a], [, b]) => a.since - b.since);
      for (const key of views.keys()) if (!items.has(`call:${key}`)) views.delete(key);
      for (const [key] of calls) if (!views.has(key)) views.set(key, callView(seat, namesOf));
      update(calls.map(([key]) => [key, key]));
      for (const [key, call] of calls) views.get(key).update(call);
      quiet.hidden = calls.length > 0;
      element.classList.toggle("alive", calls.some(([, call]) => call.open.length > 0 && call.open[0] !== "break_off"));
    },
  };
}

function callView(seat, namesOf) {
  const head = h("p"), gloss = h("p.gloss"), talk = h("div.talk", { tabindex: 0 }), turn = h("div");
  const showTalk = keyed(talk, (line) => lines([line])[0]);
  const { phrases } = seat.fixed;
  const choice = (what) => (phrases?.[what] ? t(`${what}_in`, { words: phrases[what] }) : t(what));
  let said = 0, written = {};

  const showTurn = region(turn, ({ id, open, pad, numbering, stage }) => {
    const form = pad && open.includes("read_back") && seat.fixed.pads.find(({ name }) => name === pad);
    const asked = (name) => (numbering ? name === "number" : !["train", "number"].includes(name));
    const inputs = form && controls(form, written, namesOf, form.fields.map(({ name }) => name).filter((name) => !asked(name)));
    function say(what) {
      if (inputs) written = { ...written, ...inputs.read() };
      seat.send({ type: "speak", call: id, say: what, pad: inputs && what === "read_back" ? inputs.read() : {} }, what !== "correct");
    }
    function onsubmit(event) {
      event.preventDefault();
      say(open[0]);
    }
    const waiting = !open.length || open[0] === "break_off";
    return h(`form.stack.${form ? "pad" : ""}`, { onsubmit },
      form && [h("b", t("pad_title")), inputs.element],
      stage === "read_back" && !waiting && h("p.quiet", t("check_read_back")),
      h("div.row", waiting && h("span.quiet", t(stage === "ringing" && !open.length && seat.fixed.seat ? "one_at_a_time" : `waiting_${stage}`)),
        open.map((what, index) => (index || waiting ? button(choice(what), () => say(what)) : h("button.primary", choice(what))))));
  });

  const element = h("article.call", head, gloss, talk, turn);
  return {
    element,
    update(call) {
      const party = seat.fixed.seat ? pick(call.outgoing ? call.to : call.from) : `${pick(call.from)} → ${pick(call.to)}`;
      const train = !seat.fixed.seat?.train && call.train ? ` ${call.train}` : "";
      setText(head, `${call.outgoing ? "↗" : "☎"} ${party}${train} · ${pick(call.channel)} · ${clock(call.since)}`);
      const heard = call.heard && !call.numbering && seat.room.mode === "guard" ? `\n${t("read_back_as")} ${pick(call.heard)}` : "";
      setText(gloss, [pick(call.text), pick(call.details)].filter(Boolean).join(": ") + heard);
      element.classList.toggle("ringing", call.open.includes("ready"));
      showTalk(call.transcript.map((line, index) => [index, line]));
      showTurn({ id: call.id, open: call.open, pad: call.pad, numbering: call.numbering, stage: call.stage });
      if (said === call.transcript.length) return;
      const own = pick(seat.fixed.seat?.title);
      for (const line of call.transcript.slice(said)) if (own && pick(line.by) !== own) speak(line.text, line.lang);
      said = call.transcript.length;
      talk.scrollTop = talk.scrollHeight;
      if (call.open.length) turn.scrollIntoView({ block: "nearest" });
      if (document.activeElement === document.body && call.stage !== "ringing") turn.querySelector("input, .primary")?.focus();
    },
  };
}
