// The radio, spoken by the browser. Only a voice on this device is used, so no words leave it.
import { h } from "../dom.js";
import { remembered, t } from "../language.js";

const synthesis = globalThis.speechSynthesis;

export function voiceSwitch() {
  if (!synthesis) return null;
  const box = h("input", { type: "checkbox", checked: remembered("voice") === "on" });
  box.onchange = () => {
    remembered("voice", box.checked ? "on" : "off");
    synthesis.cancel();
  };
  return h("label.check", { title: t("voice_help") }, box, t("voice"));
}

export function speak(text, lang = "da") {
  if (!synthesis || remembered("voice") !== "on") return;
  const local = synthesis.getVoices().filter((voice) => voice.localService);
  const utterance = new SpeechSynthesisUtterance(text);
  utterance.lang = { da: "da-DK", sv: "sv-SE" }[lang];
  utterance.voice = local.find((voice) => voice.lang.startsWith(lang)) ?? local[0] ?? null;
  if (utterance.voice || !synthesis.getVoices().length) synthesis.speak(utterance);
}
