// From track and metres to places on the sheet, and back.

/** A track, where it is entered, and where it is left. @typedef {[string, number, number]} Span */

export function interpolate(value, known, results) {
  const index = known.findIndex((one) => one >= value);
  if (index <= 0) return results.at(index);
  const share = (value - known[index - 1]) / (known[index] - known[index - 1]);
  return results[index - 1] + (results[index] - results[index - 1]) * share;
}

export const polyline = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
export const middle = ([left, top, right, bottom]) => [(left + right) / 2, (top + bottom) / 2];

export class Geometry {
  constructor(diagram) {
    this.diagram = diagram;
    const edge = (choose, side) => choose(...diagram.strips.map((strip) => strip.frame[side]));
    this.frame = [edge(Math.min, 0), edge(Math.min, 1), edge(Math.max, 2), edge(Math.max, 3)];
  }

  at(id, metres) {
    const { offsets, xs, line } = this.diagram.tracks[id];
    const x = interpolate(metres, offsets, xs);
    return [x, interpolate(x, line.map(([along]) => along), line.map(([, level]) => level))];
  }

  metresAt(id, x) {
    const { offsets, xs } = this.diagram.tracks[id];
    return Math.round(this.facing(id, true) > 0 ? interpolate(x, xs, offsets) : interpolate(x, xs.toReversed(), offsets.toReversed()));
  }

  /** 1 if that direction is to the right. */
  facing(id, up) {
    const { xs } = this.diagram.tracks[id];
    return xs.at(-1) > xs[0] === up ? 1 : -1;
  }

  /** @param {Span[]} spans */
  path(spans) {
    return spans.map(([id, from, to]) => {
      const [left, right] = [this.at(id, from), this.at(id, to)].sort(([a], [b]) => a - b);
      return polyline([left, ...this.diagram.tracks[id].line.filter(([x]) => x > left[0] && x < right[0]), right]);
    }).join("");
  }

  sectionAt(id, metres) {
    const holds = ([track, from, to]) => track === id && from <= metres && metres <= to;
    return Object.keys(this.diagram.sections).find((section) => this.diagram.sections[section].some(holds));
  }

  /** So far along the longest of the spans, as it is drawn. */
  spansMiddle(spans, share = 1 / 2) {
    const [id, from, to] = spans.reduce((a, b) => (Math.abs(b[2] - b[1]) > Math.abs(a[2] - a[1]) ? b : a));
    const [one, other] = [this.at(id, from), this.at(id, to)];
    return this.at(id, this.metresAt(id, one[0] + (other[0] - one[0]) * share));
  }

  sectionMiddle(section) {
    return this.spansMiddle(this.diagram.sections[section]);
  }

  /** Just before a marker's post. */
  beside(marker) {
    const { at: [x, y], facing } = this.diagram.markers[marker];
    return [x - 17 * facing, y + 15 * facing];
  }

  /** Just past its lamp, where the name does not stand. */
  beyond(marker) {
    const { at: [x, y], facing } = this.diagram.markers[marker];
    return [x + 22 * facing, y + 24 * facing];
  }

  /** Its x, and the heights of the top and the bottom track that it crosses. */
  road(id) {
    const places = this.diagram.roads[id].at.map((place) => this.at(...place)), ys = places.map(([, y]) => y);
    return [places[0][0], Math.min(...ys), Math.max(...ys)];
  }

  stations() {
    return this.diagram.strips.flatMap((strip) => strip.stations);
  }

  /** @param {{kind: string, id: string}} thing @returns {[number, number] | undefined} */
  locate({ kind, id, track, metres }, items) {
    const { markers, junctions, sections, ends } = this.diagram;
    const front = kind === "train" && items?.get(`train:${id}`)?.front;
    const station = kind === "station" && this.stations().find((one) => one.id === id);
    if (front) return this.at(front[0], front[1]);
    if (station) return middle(station.box);
    if (track) return this.at(track, metres);
    if (kind === "road") return this.road(id).slice(0, 2);
    if (kind === "marker") return markers[id]?.at;
    if (kind === "end") return ends.find((end) => end.id === id)?.at;
    if (kind === "work") return items?.get(`work:${id}`)?.spans.length ? this.spansMiddle(items.get(`work:${id}`).spans) : undefined;
    if (kind === "train") return undefined;
    return junctions[id]?.at ?? (sections[id] && this.sectionMiddle(id));
  }

  /** What the engine calls a train or a place, as something that can be selected. */
  thingOf([kind, id]) {
    const place = () => (id in this.diagram.junctions ? "points" : id in (this.diagram.roads ?? {}) ? "road" : "section");
    return { kind: { train: kind, work: kind, station: kind, signal: "marker" }[kind] ?? place(), id };
  }
}
