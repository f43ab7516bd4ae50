// What can be picked or plotted. A part's id stays the same from scene to scene, while its index may not.

const POINTS = { marker: 'markers', segment: 'positions' };

export class Parts {
  #byId;

  /** For a menu: each device's outputs, then each subject's segments and markers. */
  groups;

  constructor({ devices, subjects }) {
    const group = (label, kind, owner, parts, first = 0) =>
      ({ label, parts: parts.map((part, i) => ({ ...part, kind, owner, index: first + i })) });
    this.groups = [
      ...devices.map(({ name, outputs }) => group(name, 'output', name, outputs)),
      ...subjects.flatMap(({ name, segments, firstSegment, markers, firstMarker }) => [
        group(`${name}: segments`, 'segment', name, segments, firstSegment),
        group(`${name}: markers`, 'marker', name, markers, firstMarker),
      ]),
    ].filter(({ parts }) => parts.length > 0);
    this.#byId = new Map(this.groups.flatMap(({ parts }) => parts.map(part => [part.id, part])));
  }

  get all() {
    return [...this.#byId.values()];
  }

  get(id) {
    return this.#byId.get(id);
  }

  /** The point of that kind at an index of a frame's list. */
  at(kind, index, frame) {
    if (kind !== 'unlabeled') return this.all.find(part => part.kind === kind && part.index === index);
    const trajectory = frame.trajectories[index];
    // Without a trajectory of its own, nothing tells which marker of another frame is the same one.
    return trajectory > 0 && onlyIndexOf(trajectory, frame) === index
      ? { kind, id: `${trajectory}`, name: `Trajectory ${trajectory}`, owner: 'Unlabeled' }
      : { kind, id: null, name: 'Unlabeled marker', seenIn: frame, index };
  }

  /** In metres. Null while it is occluded, and undefined while the scene lacks it. */
  positionOf({ kind, id, seenIn, index }, frame) {
    if (seenIn) return seenIn.unlabeled[index];
    if (kind === 'unlabeled') return frame.unlabeled[onlyIndexOf(Number(id), frame)];
    return frame[POINTS[kind]][this.get(id)?.index];
  }
}

function onlyIndexOf(trajectory, { trajectories }) {
  const index = trajectories.indexOf(trajectory);
  return index === trajectories.lastIndexOf(trajectory) ? index : -1;
}
