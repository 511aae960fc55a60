// The planners' checks. The server writes each answer as a form, which is shown here and printed from its own page.
import { Api } from "./api.js";
import { button, h, put } from "./dom.js";
import { language, languageSwitch, pick, t } from "./language.js";

export async function showChecks() {
  const api = Api.forInstructor();
  const [catalogue, books] = await Promise.all([api.ask("GET", "/catalogue"), api.ask("GET", "/checks/works/exercises")]).catch(() => []);
  if (!catalogue) return location.replace("/");
  const outcome = h("div.stack", { "aria-live": "polite" });

  function check(name, ...fields) {
    async function onsubmit(event) {
      event.preventDefault();
      const { table, ...given } = Object.fromEntries(new FormData(event.target));
      const query = new URLSearchParams({ ...given, ...(table && { name: table.name.slice(-200) }), language });
      put(outcome, h("p.quiet", given.trains ? t("checking") : "…"));
      event.submitter.disabled = true;
      try {
        const { form, warnings } = await api.ask("POST", `/checks/${name}?${query}`, table);
        put(outcome, warnings.map((warning) => h("p.warn", `⚠ ${warning}`)),
          h("a", { href: form, target: "_blank" }, t("open_to_print")), h("iframe.paper", { src: form, title: t(`check_${name}`) }));
      } catch (error) {
        put(outcome, h("p.bad.gloss", { role: "alert" }, error.status === 413 ? t("file_too_large") : error.message));
      }
      event.submitter.disabled = false;
      outcome.scrollIntoView({ block: "nearest" });
    }
    const example = name !== "sighting" && button(t("an_example"), () => api.download(`/checks/${name}/example`, `${name}.csv`), "plain");
    return h("form.card.offer", { onsubmit, "aria-label": t(`check_${name}`) },
      h("h2.title", t(`check_${name}`)), fields, h("div.row", h("button.primary", t("check_it")), example));
  }

  const field = (label, name, more) => h("label", t(label), h("input", { name, maxlength: 200, autocomplete: "off", ...more }));
  const box = (label, name) => h("label.check", h("input", { type: "checkbox", name, value: "true" }), t(label));
  const choice = (label, name, options) => h("label", t(label), h("select", { name }, options.map(([value, text]) => h("option", { value }, text))));
  const table = () => field("table_file", "table", { type: "file", required: true });
  // A user's own railways come first, and then those with a whole day's trains.
  const railways = catalogue.filter(({ name }) => Object.hasOwn(books, name)).toSorted((a, b) => b.own - a.own || Boolean(a.grade) - Boolean(b.grade))
    .filter((offer, index, all) => offer.own || all.findIndex(({ layout }) => layout === offer.layout) === index);

  document.title = `${t("checks")} · togvej`;
  put(document.body,
    h("header.bar", h("a.brand", { href: "/" }, "togvej"), h("span.quiet.push.shrinks", t("never_real")), languageSwitch()),
    h("main.lobby", h("div", h("h1", t("checks")), h("p.lead", t("checks_text"))),
      h("div.offers",
        check("works", table(), choice("railway", "exercise", railways.map(({ name, layout, title }) => [name, `${layout} (${books[name].toUpperCase()}) · ${pick(title)}`])), box("with_trains", "trains")),
        check("brakes", table(), field("run_named", "run"), box("run_beyond", "beyond")),
        check("sighting", field("line_speed", "speed", { required: true, inputmode: "decimal" }), field("clearing_time", "clearing", { placeholder: 5, inputmode: "decimal" }),
          choice("rulebook", "book", [["ors", "ORS"], ["tsf", "TSF"]]))),
      outcome));
}
