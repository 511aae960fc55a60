// Which parts of the diagram a seat may know the state of, where two control centres share a railway.

/** `side` is a centre, or null for whoever sees all. */
export function sideOf(diagram, side) {
  const hasTrack = (id) => !side || diagram.tracks[id].centre === side;
  const owners = {
    marker: (id) => [diagram.markers[id].centre],
    points: (id) => diagram.junctions[id].centres,
    road: (id) => diagram.roads[id].at.map(([track]) => diagram.tracks[track].centre),
    section: (id) => diagram.sections[id].map(([track]) => diagram.tracks[track].centre),
  };
  /** The centre that has it, if that is the other one. */
  function stranger({ kind, id, track }) {
    const centres = side && (track ? [diagram.tracks[track].centre] : owners[kind]?.(id));
    return centres && !centres.includes(side) ? centres[0] : null;
  }
  /** Halfway along the seat's own track, on the first strip that has any. */
  function middle() {
    const mine = Object.values(diagram.tracks).filter(({ centre }) => centre === side);
    const points = mine.filter(({ strip }) => strip === mine[0]?.strip).flatMap(({ line }) => line), xs = points.map(([x]) => x);
    return points.length > 0 && [(Math.min(...xs) + Math.max(...xs)) / 2, points[0][1]];
  }

  return { hasTrack, stranger, middle, has: (kind, id) => !stranger({ kind, id }), clip: (spans) => spans.filter(([id]) => hasTrack(id)) };
}
