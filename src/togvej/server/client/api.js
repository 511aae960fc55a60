// Talking to the server. docs/reference/api.md describes the other end.
import { Items } from "./items.js";
import { remembered, t } from "./language.js";

const DENIED = 4401;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export class ApiError extends Error {
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

export class Api {
  #queue = Promise.resolve();

  /** @param {string} token @param {string} base the path that a seat's or an exercise's routes share */
  constructor(token, base) {
    this.token = token;
    this.base = base;
  }

  static forInstructor(exercise) {
    return new Api(remembered("key") ?? "", exercise ? `/api/exercises/${encodeURIComponent(exercise)}` : "/api");
  }

  async #fetch(method, path, body) {
    const headers = { Authorization: `Bearer ${encodeURI(this.token)}`, "Content-Type": body instanceof Blob ? "application/octet-stream" : "application/json" };
    const response = await fetch(this.base + path, { method, headers, body: body instanceof Blob ? body : body && JSON.stringify(body) }).catch(() => null);
    if (!response) throw new ApiError(0, t("offline"));
    if (response.ok) return response;
    const { detail } = await response.json().catch(() => ({ detail: response.statusText }));
    throw new ApiError(response.status, String(detail));
  }

  async ask(method, path, body) {
    return (await this.#fetch(method, path, body)).json();
  }

  /** Commands go one at a time. Each is sent again, under the same id, until the server has answered it. */
  command(command) {
    const id = crypto.getRandomValues(new Uint32Array(3)).join("-");
    const send = async () => {
      for (;;) {
        try {
          return await this.ask("POST", "/commands", { id, command });
        } catch (error) {
          if (error instanceof ApiError && ![0, 429, 502, 503].includes(error.status)) throw error;
          await pause(1000);
        }
      }
    };
    this.#queue = this.#queue.then(send, send);
    return this.#queue;
  }

  async download(path, name) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await (await this.#fetch("GET", path)).blob());
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /**
   * Keeps a screen up to date, and connects again whenever the line is lost.
   * @param {{exercise?: string, show: (items: Items, fixed: any) => void, lost: (denied: boolean) => void}} handlers
   */
  watch({ exercise, show, lost }) {
    const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/live`);
    const items = new Items();
    socket.onopen = () => socket.send(JSON.stringify({ token: this.token, exercise }));
    socket.onmessage = ({ data }) => {
      const { fixed, set, unset } = JSON.parse(data);
      items.apply(set, unset);
      show(items, fixed);
    };
    socket.onclose = ({ code }) => {
      lost(code === DENIED);
      if (code !== DENIED) setTimeout(() => this.watch({ exercise, show, lost }), 700 + 600 * Math.random());
    };
  }
}
