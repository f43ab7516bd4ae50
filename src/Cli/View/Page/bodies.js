// Draws subjects: markers, bones, segment axes and the trail of each root.
import * as THREE from './three.module.js';
import { AXIS_COLOURS, subjectColour } from './colours.js';
import { Copies, lathe, ROD } from './shapes.js';
import { sticksOf } from './sticks.js';

const MARKER_RADIUS = 0.014;
const TRAIL = { step: 0.06, points: 40, longestStep: 1, seconds: 2.5 };
const BONE = lathe([[0.15, 0], [1, 0.16], [0.15, 1]], 4);
const WHITE = new THREE.Color('white');
const UNLABELED = new THREE.Color('#aab4c3');
const VIRTUAL = new THREE.Color('#55657d');
const AXES = AXIS_COLOURS
  .map((colour, axis) => ({ unit: new THREE.Vector3().setComponent(axis, 1), colour: new THREE.Color(colour) }));

/** Returns the tips. */
export function drawAxes(rods, origin, rotation, length, radius) {
  return AXES.map(({ unit, colour }) => {
    const tip = unit.clone().applyQuaternion(rotation).multiplyScalar(length).add(origin);
    rods.span(origin, tip, radius, colour);
    return tip;
  });
}

export class Bodies {
  #subjects = [];
  #targets = [];
  #sticks = new Copies(ROD, new THREE.MeshBasicMaterial({ transparent: true, opacity: 0.6 }));
  #bones = new Copies(BONE, new THREE.MeshLambertMaterial({ flatShading: true }));

  constructor() {
    const ball = new THREE.SphereGeometry(1, 12, 8);
    const glowing = new THREE.MeshLambertMaterial({ emissive: '#30343c' });
    this.layers = {
      markers: new Copies(ball, glowing),
      unlabeled: new Copies(ball, glowing),
      bones: new THREE.Group().add(this.#sticks, this.#bones),
      axes: new Copies(ROD, new THREE.MeshBasicMaterial(), false),
      trails: new Copies(ROD, new THREE.MeshBasicMaterial({ transparent: true, opacity: 0.4 }), false),
    };
  }

  setScene({ subjects }) {
    this.#subjects = subjects.map((subject, index) => {
      const colour = new THREE.Color(subjectColour(index));
      return { ...subject, ...sticksOf(subject), colour, pale: colour.clone().lerp(WHITE, 0.6), trail: [] };
    });
  }

  /** What can be clicked: the balls and rods of the layers that are shown, each with the point that it stands for. */
  get targets() {
    return this.#targets.filter(({ layer }) => this.layers[layer].visible);
  }

  forgetTrails() {
    for (const { trail } of this.#subjects) trail.length = 0;
  }

  /** Takes points as vectors, or null. Returns the points of each subject that can be seen. */
  draw({ positions, quaternions, markers, unlabeled, seconds }) {
    const { layers } = this;
    for (const copies of [layers.markers, layers.unlabeled, layers.axes, layers.trails, this.#sticks, this.#bones]) {
      copies.reset();
    }
    this.#targets = [];
    unlabeled.forEach((point, index) => {
      this.#drawBall('unlabeled', point, MARKER_RADIUS, UNLABELED, { kind: 'unlabeled', index });
    });
    return this.#subjects.map(subject => {
      const own = markers.slice(subject.firstMarker, subject.firstMarker + subject.markers.length);
      const joints = positions.slice(subject.firstSegment, subject.firstSegment + subject.segments.length);
      this.#drawMarkers(subject, own);
      this.#drawSegments(subject, positions, quaternions);
      this.#drawTrail(subject, joints[subject.segments.findIndex(({ parent }) => parent < 0)], seconds);
      return own.concat(joints).filter(Boolean);
    });
  }

  #drawMarkers({ firstMarker, sticks, bones, virtual, colour, pale }, points) {
    const marker = i => ({ kind: 'marker', index: firstMarker + i });
    points.forEach((point, i) => {
      this.#drawBall('markers', point, MARKER_RADIUS * (virtual[i] ? 0.25 : 1), virtual[i] ? VIRTUAL : pale, marker(i));
    });
    for (const [a, b] of sticks) {
      if (points[a] && points[b]) this.#sticks.span(points[a], points[b], 0.003, colour);
    }
    for (const [a, b] of bones) this.#drawBone(points[a], points[b], colour, marker(b));
  }

  #drawSegments({ firstSegment, segments, colour }, positions, quaternions) {
    segments.forEach(({ parent }, i) => {
      const index = firstSegment + i;
      const [from, rotation] = [positions[index], quaternions[index]];
      // A segment's origin is the joint at its near end, so the bone that leads there is its parent.
      this.#drawBone(positions[parent], from, colour, { kind: 'segment', index: parent });
      if (!from || !rotation) return;
      const length = parent < 0 ? 0.17 : 0.075;
      for (const to of [null, ...drawAxes(this.layers.axes, from, new THREE.Quaternion(...rotation), length, 0.003)]) {
        this.#targets.push({ kind: 'segment', index, layer: 'axes', from, to, radius: 0 });
      }
    });
  }

  #drawBall(layer, from, radius, colour, point) {
    if (!from) return;
    this.layers[layer].ball(from, radius, colour);
    this.#targets.push({ ...point, layer, from, radius });
  }

  #drawBone(from, to, colour, point) {
    if (!from || !to) return;
    const radius = Math.min(0.01 + 0.08 * from.distanceTo(to), 0.042);
    this.#bones.span(from, to, radius, colour);
    this.#targets.push({ ...point, layer: 'bones', from, to, radius: radius / 2 });
  }

  // It goes by the frames' own time, so it stays while a file is paused and shrinks as one is stepped back.
  #drawTrail({ trail, colour }, root, now) {
    while (trail.at(-1)?.time > now) trail.pop();
    const moved = root ? trail.at(-1)?.point.distanceTo(root) ?? TRAIL.step : Infinity;
    // Nothing is drawn across an occlusion, or across the jump where a replay starts over.
    if (moved > TRAIL.longestStep) trail.length = 0;
    else if (moved >= TRAIL.step) trail.push({ point: root, time: now });
    while (trail.length > TRAIL.points || now - trail[0]?.time > TRAIL.seconds) trail.shift();
    trail.forEach(({ point }, i) => {
      this.layers.trails.span(point, trail[i + 1]?.point ?? root, 0.001 + 0.005 * (i + 1) / trail.length, colour);
    });
  }
}
