// The first page: choosing an exercise, and finding those that have been started.
import { Api } from "./api.js";
import { button, h, newId, put } from "./dom.js";
import { clock, language, languageSwitch, pick, remembered, seatName, t } from "./language.js";
import { messagePage, notices } from "./seat/notices.js";

const FIRST = "02-failed-train";

export async function showLobby() {
  const key = new URLSearchParams(location.hash.slice(1)).get("key");
  if (key) {
    remembered("key", key);
    history.replaceState(null, "", location.pathname + location.search);
  }
  if (!remembered("key")) return askForKey();
  const api = Api.forInstructor();
  try {
    const [catalogue, started] = await Promise.all([api.ask("GET", "/catalogue"), api.ask("GET", "/exercises")]);
    put(document.body, lobby(api, catalogue, started));
  } catch (error) {
    if (error.status === 401) askForKey(t("key_wrong"));
    else messagePage(error.message);
  }
}

function askForKey(complaint) {
  const input = h("input", { type: "password", required: true, autocomplete: "off" });
  function onsubmit(event) {
    event.preventDefault();
    remembered("key", input.value.trim().split("key=").pop());
    showLobby();
  }
  messagePage(t("key_wanted"), complaint && h("p.bad", { role: "alert" }, complaint),
    h("form.stack", { onsubmit }, h("label", t("key"), input), h("button.primary", t("open"))));
}

function lobby(api, catalogue, { exercises, damaged }) {
  const notice = notices();
  const text = (name, more) => h("input", {
    maxlength: 60, value: remembered(name), oninput: ({ target }) => remembered(name, target.value), ...more,
  });
  const name = text("name", { placeholder: t("trainee"), autocomplete: "name" });
  const label = text("label");
  const mode = h("select", ["guard", "exam"].map((value) => h("option", { value }, t(`${value}_long`))));

  async function start(offer, solo) {
    document.body.classList.add("busy");
    try {
      const { id, seats } = await api.ask("POST", "/exercises", { exercise: offer.name, mode: mode.value, solo, label: label.value });
      if (solo === undefined) return location.assign(`/instructor#${id}`);
      await new Api(seats[0].token, "/api/seat").ask("POST", "/take", { name: name.value.trim() || t("trainee") });
      location.assign(`/seat#${seats[0].token}`);
    } catch (error) {
      notice.error(error);
    } finally {
      document.body.classList.remove("busy");
    }
  }

  function offerCard(offer) {
    const id = newId();
    const grade = offer.grade ? `${"●".repeat(offer.grade)}${"○".repeat(5 - offer.grade)} ${t("grade", offer)}` : t("free_play");
    return h("article.card.offer", { "aria-labelledby": id },
      h("p.kicker", grade, " · ", offer.layout),
      h("h3", { id }, pick(offer.title)),
      h("p.quiet.briefing", pick(offer.briefing)),
      h("div.row", h("span.quiet", t("play_as")),
        offer.seats.map((seat, index) => button(seatName(seat), () => start(offer, index), index ? "" : "accent")),
        button(t("for_a_class"), () => start(offer), "plain.push")));
  }

  const first = catalogue.find((offer) => offer.name === FIRST);
  return [
    h("header.bar", h("b.brand", "togvej"), h("span.quiet.push", t("never_real")), h("a", { href: "/checks" }, t("checks")), languageSwitch()),
    h("main.lobby",
      h("section.hero",
        h("div", h("h1", t("welcome")), h("p.lead", t("welcome_text"))),
        first && h("div.card", h("p.kicker", t("new_here")), h("h2.title", pick(first.title)), h("p", t("new_here_text")),
          button(t("take_signallers_seat"), () => start(first, 0), "primary.large"))),
      h("div.row.options", h("label", t("your_name"), name), h("label", t("mode"), mode), h("label", t("class_label"), label)),
      h("h2.title", t("exercises")),
      h("div.offers", catalogue.map(offerCard)),
      exercises.length + Object.keys(damaged).length > 0 && [
        h("div.row", h("h2.title", t("started")),
          button(t("results_csv"), () => api.download(`/results?language=${language}`, "results.csv").catch(notice.error), "push")),
        Object.entries(damaged).map(([file, cause]) => h("p.bad", `⚠ ${file} ${cause}`)),
        h("div.scroll", h("table",
          h("thead", h("tr", ["when", "exercise", "class_label", "people", "status", "open"].map((key) => h("th", t(key))))),
          h("tbody", exercises.map(startedRow)))),
      ]),
    notice.element,
  ];
}

function startedRow(one) {
  const link = (href, key) => h("a", { href }, t(key));
  return h("tr",
    h("td", one.created.slice(0, 16).replace("T", " ")),
    h("td", pick(one.title), one.branched_at && h("span.quiet", ` · ${t("branch_from", { time: clock(one.branched_at) })}`)),
    h("td", one.label),
    h("td", one.seats.map((seat) => seat.person).filter(Boolean).join(", ")),
    h("td", t(one.status), " · ", t(one.mode), one.trouble && h("div.bad", one.trouble)),
    h("td", h("div.row",
      one.status !== "ended" && one.solo && one.seats[0] && link(`/seat#${one.seats[0].token}`, "go_on"),
      link(`/instructor#${one.id}`, "instructor"),
      link(`/debrief#exercise=${one.id}`, "debrief"))));
}
