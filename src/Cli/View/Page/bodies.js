// Draws subjects: markers, bones, segment axes and the trail of each root.
import * as THREE from './three.module.js';
import { subjectColour } from './colours.js';
import { Copies, lathe, ROD } from './shapes.js';
import { sticksOf } from './sticks.js';

const MARKER_RADIUS = 0.014;
const TRAIL = { step: 0.06, points: 40, longestStep: 1, milliseconds: 2500 };
const BONE = lathe([[0.15, 0], [1, 0.16], [0.15, 1]], 4);
const WHITE = new THREE.Color('white');
const UNLABELED = new THREE.Color('#aab4c3');
const VIRTUAL = new THREE.Color('#55657d');
const AXES = [[1, 0, 0, '#ff5c5c'], [0, 1, 0, '#5fd66f'], [0, 0, 1, '#5c8dff']]
  .map(([x, y, z, colour]) => ({ unit: new THREE.Vector3(x, y, z), colour: new THREE.Color(colour) }));

export function drawAxes(rods, origin, rotation, length, radius) {
  for (const { unit, colour } of AXES) {
    rods.span(origin, unit.clone().applyQuaternion(rotation).multiplyScalar(length).add(origin), radius, colour);
  }
}

export class Bodies {
  #subjects = [];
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

  /** Takes points as vectors, or null. Returns the points of each subject that can be seen. */
  draw({ positions, quaternions, markers, unlabeled }) {
    const { layers } = this;
    for (const copies of [layers.markers, layers.unlabeled, layers.axes, layers.trails, this.#sticks, this.#bones]) {
      copies.reset();
    }
    for (const point of unlabeled.filter(Boolean)) layers.unlabeled.ball(point, MARKER_RADIUS, UNLABELED);
    return this.#subjects.map(subject => {
      const own = markers.slice(subject.firstMarker, subject.firstMarker + subject.markers.length);
      const joints = positions.slice(subject.firstSegment, subject.firstSegment + subject.parents.length);
      this.#drawMarkers(subject, own);
      this.#drawSegments(subject, positions, quaternions);
      this.#drawTrail(subject, joints[subject.parents.indexOf(-1)]);
      return own.concat(joints).filter(Boolean);
    });
  }

  #drawMarkers({ sticks, bones, virtual, colour, pale }, points) {
    points.forEach((point, i) => {
      if (point) this.layers.markers.ball(point, MARKER_RADIUS * (virtual[i] ? 0.25 : 1), virtual[i] ? VIRTUAL : pale);
    });
    for (const [a, b] of sticks) {
      if (points[a] && points[b]) this.#sticks.span(points[a], points[b], 0.003, colour);
    }
    for (const [a, b] of bones) this.#drawBone(points[a], points[b], colour);
  }

  #drawSegments({ firstSegment, parents, colour }, positions, quaternions) {
    parents.forEach((parent, i) => {
      const [position, rotation] = [positions[firstSegment + i], quaternions[firstSegment + i]];
      this.#drawBone(positions[parent], position, colour);
      if (position && rotation) {
        drawAxes(this.layers.axes, position, new THREE.Quaternion(...rotation), parent < 0 ? 0.17 : 0.075, 0.003);
      }
    });
  }

  #drawBone(from, to, colour) {
    if (from && to) this.#bones.span(from, to, Math.min(0.01 + 0.08 * from.distanceTo(to), 0.042), colour);
  }

  #drawTrail({ trail, colour }, root) {
    const now = performance.now();
    const moved = root ? trail.at(-1)?.point.distanceTo(root) ?? TRAIL.step : Infinity;
    // Nothing is drawn across an occlusion, or across the jump where a replay starts over.
    if (moved > TRAIL.longestStep) trail.length = 0;
    else if (moved >= TRAIL.step) trail.push({ point: root, time: now });
    while (trail.length > TRAIL.points || now - trail[0]?.time > TRAIL.milliseconds) trail.shift();
    trail.forEach(({ point }, i) => {
      this.layers.trails.span(point, trail[i + 1]?.point ?? root, 0.001 + 0.005 * (i + 1) / trail.length, colour);
    });
  }
}
