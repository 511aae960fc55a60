// The form for any act or fault, built from the description that the server gives of it.
import { button, h, newId, put, setText } from "../dom.js";
import { capital, folded, language, pick, t } from "../language.js";

/**
 * @typedef {{name: string, label: [string, string], required: boolean, default: any, is?: boolean,
 *   choices?: [string, [string, string]][], names?: string, numeric?: boolean}} Field
 * @typedef {{name: string, title: [string, string], help: string, to?: [string, string], urgent: boolean,
 *   written: boolean, sites: string[], fields: Field[]}} Form
 */

/** @param {Field} field @param {(kind: string) => [string, string][]} namesOf */
function control(field, value, namesOf) {
  const label = capital(pick(field.label));
  if ("is" in field) {
    const box = h("input", { type: "checkbox", name: field.name, checked: value === field.is });
    return { element: h("label.check", box, label), read: () => (box.checked ? field.is : undefined) };
  }
  let input, list;
  if (field.choices) {
    const chosen = value ?? field.default;
    input = h("select", field.default == null && h("option", { value: "" }, field.required ? "" : t("as_it_is")),
      field.choices.map(([name, words]) => h("option", { value: name, selected: name === chosen }, capital(pick(words)))));
  } else {
    const names = field.names ? namesOf(field.names) : [];
    list = names.length > 0 && h("datalist", { id: newId() }, names.map(([name, longer]) => h("option", { value: name }, longer)));
    input = h("input", {
      value, list: list && list.id, placeholder: field.default ?? (!field.required && t("optional")), inputmode: field.numeric && "numeric",
      autocomplete: "off", spellcheck: "false", maxlength: 500,
    });
  }
  Object.assign(input, { name: field.name, required: field.required });
  function read() {
    const typed = input.value.trim();
    const known = field.names && namesOf(field.names);
    const alike = (text) => folded(text) === folded(typed);
    const meant = typed && known && (known.find(([name]) => name === typed) ?? known.find((both) => both.some(alike)));
    return meant ? meant[0] : typed || undefined;
  }
  return { element: h("label", label, input, list), read };
}

/** One of several fields says where. */
function siteControl(fields, values, namesOf) {
  const given = fields.find((field) => values[field.name]) ?? fields.find((field) => field.name === "points") ?? fields[0];
  const kind = h("select", { onchange: show },
    fields.map((field) => h("option", { value: field.name, selected: field === given }, pick(field.label))));
  const slot = h("div");
  let current;
  function show() {
    current = control({ ...fields.find((field) => field.name === kind.value), required: true }, values[kind.value], namesOf);
    put(slot, current.element);
  }
  show();
  return { element: h("div.pair", h("label", t("where"), kind), slot), read: () => ({ [kind.value]: current.read() }) };
}

/** The controls of a form, without those named in `hidden`. `read` gives its keys as the API takes them. */
export function controls(form, values, namesOf, hidden = []) {
  const fields = form.fields.filter((field) => !hidden.includes(field.name));
  const sites = fields.filter((field) => form.sites.includes(field.name));
  const site = sites.length > 1 && siteControl(sites, values, namesOf);
  const plain = fields.filter((field) => !site || !sites.includes(field)).map((field) => [field, control(field, values[field.name], namesOf)]);
  return {
    element: h("div.fields", site && site.element, plain.map(([, one]) => one.element)),
    read: () => ({ ...(site && site.read()), ...Object.fromEntries(plain.map(([field, one]) => [field.name, one.read()])) }),
  };
}

export function namer(seat, items) {
  const trains = () => items()?.get("trains")?.numbers ?? ["train", "due"].flatMap((kind) => items()?.of(kind) ?? []).map(([number]) => number);
  const changing = { train: trains, work: () => items()?.of("work").map(([id]) => id) ?? [] };
  return (kind) => changing[kind]?.().sort().map((name) => [name, ""]) ?? seat.fixed.names[kind] ?? [];
}

/**
 * The one place on a desk where a form is open.
 * @param {import("./frame.js").Seat} seat
 */
export function formHost(seat, namesOf) {
  const element = h("div.form-host");
  const own = seat.fixed.seat;
  const formOf = (name) => seat.fixed.forms.find((form) => form.name === name);
  const commandOf = (name, fields) => (own ? { type: "act", do: name, fields } : { type: "fault", fault: name, fields });
  let opener;

  function close() {
    put(element);
    seat.attend("form", false);
    if (opener?.isConnected) opener.focus({ preventScroll: true });
  }

  function open(name, values = {}) {
    const form = formOf(name);
    const inputs = controls(form, values, namesOf, own?.train ? ["train"] : []);
    const spoken = h("q", { lang: seat.fixed.tongue ?? "da" });
    const complaint = h("p.bad", { role: "alert" });
    let timer;
    function preview() {
      clearTimeout(timer);
      if (form.to) timer = setTimeout(async () => {
        const said = await seat.api.ask("POST", "/words", commandOf(name, inputs.read())).catch(() => ({}));
        setText(spoken, said.text ?? "…");
      }, 150);
    }
    async function onsubmit(event) {
      event.preventDefault();
      submit.disabled = true;
      try {
        const reply = await seat.api.command(commandOf(name, inputs.read()));
        seat.notice.outcome(reply);
        if (!["refused", "rejected"].includes(reply.outcome)) close();
      } catch (error) {
        setText(complaint, `⚠ ${capital(error.message)}`);
      }
      submit.disabled = false;
    }
    const submit = h(`button.${form.urgent ? "danger" : "primary"}`, t(form.written ? "dictate" : form.to ? "call" : own ? "do_it" : "inject"));
    const title = h("h2.title", { id: newId() }, pick(form.title));
    opener = document.activeElement;
    seat.attend("form", true);
    put(element, h(`form.card.stack.${form.written ? "order" : ""}`,
      { onsubmit, oninput: preview, onkeydown: ({ key }) => key === "Escape" && close(), "aria-labelledby": title.id },
      title, language === "en" && form.help && h("p.quiet", form.help), inputs.element,
      form.to && h("p.spoken", h("span.quiet", t("you_will_say", { to: pick(form.to) })), " ", spoken),
      complaint, h("div.row", submit, button(t("cancel"), close))));
    preview();
    const wanting = [...element.querySelectorAll("input:not([type=checkbox]), select")].find((input) => input.required && !input.value);
    (wanting ?? submit).focus();
  }

  return {
    element,
    open,
    close,
    formOf,
    run: (name, fields, quietly) => seat.send(commandOf(name, fields), quietly),
    /** Something was clicked on the diagram. Whether the open form has taken it. */
    offer(name, value) {
      const input = element.querySelector(`input[name=${name}]`);
      if (input) {
        input.value = value;
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }
      return Boolean(input);
    },
  };
}

/** Every form of the seat, by what it is: done by hand, or said to someone. */
export function formPicker(forms, open, label) {
  const groups = new Map();
  for (const form of forms) {
    const heading = form.to ? t("say_to", { to: pick(form.to) }) : t("by_hand");
    groups.set(heading, [...(groups.get(heading) ?? []), form]);
  }
  const select = h("select", { "aria-label": label }, [...groups].map(([heading, some]) =>
    h("optgroup", { label: heading }, some.map((form) => h("option", { value: form.name }, pick(form.title))))));
  return h("div.row.picker", select, button(t("open_form"), () => open(select.value)));
}
