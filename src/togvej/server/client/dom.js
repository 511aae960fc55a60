// Making and updating elements. Text goes in only as text nodes, so nothing that a user types can become markup.

/** @typedef {Node | string | number | false | null | undefined | Child[]} Child */

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

const present = (children) => children.flat(Infinity).filter((child) => child !== false && child != null && child !== "");

function maker(create) {
  return (selector, ...rest) => {
    const [tag, ...classes] = selector.split(".");
    const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
    const element = fill(create(tag), attributes, rest);
    element.classList.add(...classes.filter(Boolean));
    return element;
  };
}

/** `h("p.quiet", {title}, ...children)`. @type {(selector: string, ...rest: (Object | Child)[]) => HTMLElement} */
export const h = maker((tag) => document.createElement(tag));

/** The same for SVG. @type {(selector: string, ...rest: (Object | Child)[]) => SVGElement} */
export const s = maker((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));

export const button = (label, onclick, style = "", more = {}) =>
  h(`button.${style}`, { type: "button", onclick, ...more }, label);

export const put = (element, ...children) => element.replaceChildren(...present(children));

export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Keeps a container's children in step with a list. A child is made again only when its data has changed, so that
 * focus, typing and scrolling survive.
 * @template T
 * @param {Element} container
 * @param {(data: T, key: string) => Element} render
 * @returns {(entries: [string, T][]) => void}
 */
export function keyed(container, render) {
  let shown = new Map();
  return (entries) => {
    const focused = document.activeElement;
    const hadFocus = container.contains(focused);
    const next = new Map();
    for (const [key, data] of entries) {
      const old = shown.get(key);
      const print = old?.data === data ? old.print : JSON.stringify(data);
      next.set(key, { data, print, node: old?.print === print ? old.node : render(data, key) });
    }
    for (const [key, { node }] of shown) if (next.get(key)?.node !== node) node.remove();
    let cursor = container.firstChild;
    for (const { node } of next.values()) {
      if (node === cursor) cursor = cursor.nextSibling;
      else container.insertBefore(node, cursor);
    }
    shown = next;
    if (hadFocus && !focused.isConnected) {
      const same = [...container.querySelectorAll("button, summary")].find((one) => one.textContent === focused.textContent);
      (same ?? container.querySelector("input, select, .primary"))?.focus({ preventScroll: true });
    }
  };
}

/** As `keyed`, for one piece of data. */
export function region(container, render) {
  const update = keyed(container, render);
  return (data) => update(data ? [["", data]] : []);
}

let lastId = 0;
export const newId = () => `id${++lastId}`;

export function card(title, ...content) {
  const id = newId();
  return h("section.card", { "aria-labelledby": id }, h("h2", { id }, title), content);
}

export const isTyping = (event) => event.target.matches("input:not([type=range]), select, textarea") || event.ctrlKey || event.metaKey || event.altKey;

/** @param {{name: string, title: string, element: HTMLElement, opened?: () => void}[]} pages */
export function tabs(pages) {
  const heads = pages.map((page, index) => button(page.title, () => open(index), "tab", { role: "tab", id: newId() }));
  const bodies = pages.map((page, index) =>
    h("div.tab-page", { role: "tabpanel", tabindex: 0, "aria-labelledby": heads[index].id }, page.element));
  let current = 0;
  function open(chosen) {
    current = chosen;
    heads.forEach((head, index) => {
      head.setAttribute("aria-selected", index === chosen);
      head.tabIndex = index === chosen ? 0 : -1;
      bodies[index].hidden = index !== chosen;
    });
    pages[chosen].opened?.();
  }
  function onkeydown({ key }) {
    const step = { ArrowRight: 1, ArrowLeft: pages.length - 1 }[key];
    if (!step) return;
    open((current + step) % pages.length);
    heads[current].focus();
  }
  open(0);
  return {
    element: h("div.tabs", h("div.tab-row", { role: "tablist", onkeydown }, heads), bodies),
    isOpen: (name) => pages[current].name === name,
  };
}
