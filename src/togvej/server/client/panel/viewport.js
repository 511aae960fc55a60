// Panning and zooming a sheet, by mouse, fingers and keys.
import { button } from "../dom.js";
import { t } from "../language.js";

const LARGEST = 3.5;
/** Below this scale no label can be read, so only each line's ends are named, at a fixed size. */
const DISTANT = 0.3;
const SLIP = 5;

export class Viewport {
  x = 0;
  y = 0;
  scale = 1;
  /** Each is called after every move. */
  followers = [];

  /** @param {SVGElement} svg @param {SVGElement} sheet @param {(target: Element, at: number[]) => void} onpick */
  constructor(svg, sheet, frame, strips, onpick) {
    Object.assign(this, { svg, sheet, frame, strips });
    const pointers = new Map();
    let pressed;
    svg.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      pointers.set(event.pointerId, [event.clientX, event.clientY]);
      // What was pressed is kept, since a moving train is drawn anew before the button comes up.
      pressed = pointers.size === 1 && { target: event.target, from: [event.clientX, event.clientY] };
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener("pointermove", (event) => {
      const last = pointers.get(event.pointerId), now = [event.clientX, event.clientY];
      const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
      if (!last || (pressed && apart(pressed.from, now) < SLIP)) return;
      const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
      pressed = null;
      pointers.set(event.pointerId, now);
      if (other) this.zoom(apart(now, other) / (apart(last, other) || 1));
      else this.pan(last[0] - now[0], last[1] - now[1]);
    });
    svg.addEventListener("pointerup", (event) => {
      if (pointers.delete(event.pointerId) && pressed) onpick(pressed.target, this.#onSheet(event));
      pressed = null;
    });
    svg.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
    svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) this.pan(event.deltaX || event.deltaY, 0);
      else this.zoom(Math.exp(-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) * (event.deltaMode ? 30 : 1), 100) / 500), this.#onSheet(event));
    }, { passive: false });
    svg.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: [-120, 0], ArrowRight: [120, 0], ArrowUp: [0, -80], ArrowDown: [0, 80] }[event.key];
      const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
      if (step) this.pan(...step);
      else if (factor) this.zoom(factor);
      else return;
      event.preventDefault();
    });
    new ResizeObserver(() => this.#apply()).observe(svg);
  }

  get size() {
    const { width, height } = this.svg.getBoundingClientRect();
    return [width || 800, height || 400];
  }

  get fitting() {
    const [left, top, right, bottom] = this.frame, [width, height] = this.size;
    return Math.min((width - 24) / (right - left), (height - 24) / (bottom - top), 1.9);
  }

  /** The part of the sheet that shows. */
  get box() {
    const [across, down] = this.size.map((pixels) => pixels / this.scale / 2);
    return [this.x - across, this.y - down, this.x + across, this.y + down];
  }

  fit() {
    const [left, top, right, bottom] = this.frame;
    this.show([(left + right) / 2, (top + bottom) / 2], this.fitting);
  }

  /** All of it if that can be read, and else around a place. */
  open(at) {
    if (this.fitting >= 0.8 || !at) this.fit();
    else this.goTo(at, this.#scaleFor(at));
  }

  /** Large enough to read, and if possible small enough for every track at the place. */
  #scaleFor(at) {
    const [strip] = this.#stripsAt(at);
    return strip ? Math.min(Math.max(this.size[1] / (strip[3] - strip[1]), 0.8), 1.05) : 1.05;
  }

  show([x, y], scale = this.scale) {
    Object.assign(this, { x, y, scale });
    this.#apply();
  }

  /** With the whole height of the place's strip in view, where that fits. */
  goTo([x, y], scale = this.scale) {
    const strip = this.#stripsAt([x, y]).find(([, top, , bottom]) => (bottom - top) * scale < this.size[1] + 30);
    this.show([x, strip ? (strip[1] + strip[3]) / 2 : y], scale);
  }

  /** Moves only if the place is out of sight, or too small to read. */
  reveal([x, y]) {
    const [left, top, right, bottom] = this.box, margin = 30 / this.scale;
    if (this.scale < 0.6) this.goTo([x, y], this.#scaleFor([x, y]));
    else if (x < left + margin || x > right - margin || y < top + margin || y > bottom - margin) this.goTo([x, y]);
  }

  pan(across, down) {
    this.show([this.x + across / this.scale, this.y + down / this.scale]);
  }

  zoom(factor, [x, y] = [this.x, this.y]) {
    const scale = Math.min(Math.max(this.scale * factor, Math.min(this.fitting, 1)), LARGEST), kept = this.scale / scale;
    this.show([x + (this.x - x) * kept, y + (this.y - y) * kept], scale);
  }

  #stripsAt([x, y]) {
    return this.strips.filter(([left, top, right, bottom]) => x >= left && x <= right && y >= top && y <= bottom);
  }

  #onSheet({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect(), [x, y] = this.box;
    return [x + (clientX - left) / this.scale, y + (clientY - top) / this.scale];
  }

  #apply() {
    const [left, top, right, bottom] = this.frame;
    this.x = Math.min(Math.max(this.x, left), right);
    this.y = Math.min(Math.max(this.y, top), bottom);
    const [x, y] = this.box;
    this.sheet.setAttribute("transform", `scale(${this.scale}) translate(${-x} ${-y})`);
    this.svg.classList.toggle("far", this.scale < 0.55);
    this.svg.classList.toggle("distant", this.scale < DISTANT);
    if (this.scale < DISTANT) this.svg.style.setProperty("--pixel", `${1 / this.scale}px`);
    for (const follower of this.followers) follower();
  }
}

export const zoomButtons = (viewport) => [
  button("−", () => viewport.zoom(0.75), "square", { "aria-label": t("zoom_out") }),
  button("+", () => viewport.zoom(1 / 0.75), "square", { "aria-label": t("zoom_in") }),
  button(t("fit"), () => viewport.fit()),
];
