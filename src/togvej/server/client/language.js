// The reader's language, and times as they are written.
import { button } from "./dom.js";
import { WORDS } from "./words.js";

/** English, and Danish. @typedef {[string, string]} Pair */

/** Storage may be forbidden, as for a file that is opened from a mail. */
export function remembered(name, value) {
  try {
    if (value !== undefined) localStorage.setItem(`togvej.${name}`, value);
    return localStorage.getItem(`togvej.${name}`);
  } catch {
    return value ?? null;
  }
}

const wish = new URLSearchParams(location.search).get("language") ?? document.documentElement.dataset.language
  ?? remembered("language") ?? navigator.language;
export const language = wish.startsWith("da") ? "da" : "en";
document.documentElement.lang = language;

let dialect = { signals: false, glossary: {} };

/** From now on, use the words of the railway's own book. */
export function speakAs(own) {
  dialect = own ?? dialect;
}

export const underSignals = () => dialect.signals;

export const onAMainLine = () => Boolean(dialect.main_line);

/** A sentence of the glossary, with the ids that stand in its blanks. */
function reworded(english) {
  for (const [usual, own] of english?.endsWith(".") ? Object.entries(dialect.glossary) : []) {
    const found = /\{.*\.$/.test(usual) && english.match(`^${usual.replaceAll(".", "\\.").replace(/\{(\w+)\}/g, "(?<$1>[^ ]+)")}$`);
    if (found) return own.map((text) => text.replace(/\{(\w+)\}/g, (_, name) => found.groups[name]));
  }
  return null;
}

/** @param {Pair | null | undefined} pair */
export const pick = (pair) => (Object.hasOwn(dialect.glossary, pair?.[0]) ? dialect.glossary[pair[0]] : reworded(pair?.[0]) ?? pair)?.[language === "da" ? 1 : 0] ?? "";

/** One of the client's own texts, with `{name}` filled in. */
export function t(key, facts = {}) {
  const pair = (dialect.main_line && WORDS[`${key}_on_a_main_line`]) || (dialect.signals && WORDS[`${key}_under_signals`]) || WORDS[key];
  return (pair ? pick(pair) : key).replace(/\{(\w+)\}/g, (_, name) => facts[name]);
}

export const zoneName = (zone) => pick([zone, zone]);

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function languageSwitch() {
  const other = language === "da" ? "en" : "da";
  return button(other === "da" ? "Dansk" : "English", () => {
    const address = new URL(location.href);
    address.searchParams.set("language", remembered("language", other));
    location.replace(address);
  }, "plain", { lang: other });
}

const two = (number) => String(Math.floor(number)).padStart(2, "0");

/** The hours pass 24, as in a timetable. */
export const shortClock = (seconds) => `${two(seconds / 3600)}:${two((seconds / 60) % 60)}`;
export const clock = (seconds) => `${shortClock(seconds)}:${two(seconds % 60)}`;

export const seatName = ({ title, train }) => [pick(title), train].filter(Boolean).join(" ");

/** For comparing what is typed, on a keyboard that may lack æ, ø and å. */
export const folded = (text) =>
  text.toLowerCase().replace(/æ/g, "ae").replace(/ø|oe/g, "o").normalize("NFD").replace(/\p{M}/gu, "").replace(/aa/g, "a");
