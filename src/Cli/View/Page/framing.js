// Moves the camera: by the mouse, after a chosen subject, or so as to keep in view all that has been seen.
import * as THREE from './three.module.js';
import { OrbitControls } from './OrbitControls.js';

const EASE_MILLISECONDS = 250;
const FILL = 0.86;
const LEAST_DISTANCE = 2;
const CELL_METRES = 0.1;
const MOST_CELLS = 2000;

export class Framing {
  camera = new THREE.PerspectiveCamera(32, 1, 0.05, 1000);
  #controls;
  #seen = new Map();
  #cellSize = CELL_METRES;
  #subject = null;
  #isAutomatic = true;
  #movedAt = -Infinity;

  constructor(canvas, onChange) {
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(5, -6.5, 3.2);
    this.#controls = new OrbitControls(this.camera, canvas);
    this.#controls.maxDistance = 400;
    this.#controls.addEventListener('change', onChange);
    this.#controls.addEventListener('start', () => { this.#isAutomatic = false; });
  }

  get target() {
    return this.#controls.target;
  }

  /** Remembers roughly where things have been, so that the view settles on the whole volume. */
  include(points) {
    for (const point of points) {
      const key = point.toArray().map(value => Math.round(value / this.#cellSize)).join();
      if (!this.#seen.has(key)) this.#seen.set(key, point);
    }
    if (this.#seen.size <= MOST_CELLS) return;
    const all = [...this.#seen.values()];
    this.#seen.clear();
    this.#cellSize *= 2;
    this.include(all);
  }

  /** The points of the subject to follow; null to follow none. */
  set subject(points) {
    this.#subject = points;
  }

  /** Takes the camera back from the mouse. */
  resume() {
    this.#isAutomatic = true;
  }

  /** A press takes the camera, as it may become a drag. Returns what gives it back, should it end as a click. */
  lend() {
    const wasAutomatic = this.#isAutomatic;
    return () => { this.#isAutomatic = wasAutomatic; };
  }

  forget() {
    this.#seen.clear();
    this.#cellSize = CELL_METRES;
  }

  /** Takes a step towards where the camera should be. */
  update(now) {
    const points = this.#subject ?? [...this.#seen.values()];
    if (points.length === 0 || !(this.#isAutomatic || this.#subject)) return;
    const { target } = this;
    const step = 1 - Math.exp((this.#movedAt - now) / EASE_MILLISECONDS);
    const offset = this.camera.position.clone().sub(target);
    const goal = this.#viewOf(points);
    this.#movedAt = now;
    target.lerp(goal.centre, step);
    if (this.#isAutomatic) offset.setLength(THREE.MathUtils.lerp(offset.length(), goal.distance, step));
    this.camera.position.addVectors(target, offset);
    this.#controls.update();
  }

  /** What to look at, and from how far, to hold the points with the camera pointing as it does. */
  #viewOf(points) {
    const toCamera = this.camera.quaternion.clone().invert();
    const local = points.map(point => point.clone().applyQuaternion(toCamera));
    const slope = Math.tan(THREE.MathUtils.degToRad(this.camera.fov / 2)) * (this.#subject ? 0.75 : FILL);
    // Along each axis of the picture, two sides of the view close in until they touch the points.
    const [across, up] = [['x', slope * this.camera.aspect], ['y', slope]].map(([axis, spread]) => {
      const [high, low] = [1, -1].map(sign =>
        local.reduce((most, point) => Math.max(most, sign * point[axis] + spread * point.z), -Infinity));
      return { middle: (high - low) / 2, eye: (high + low) / (2 * spread) };
    });
    const depth = new THREE.Box3().setFromPoints(local).getCenter(new THREE.Vector3()).z;
    return {
      centre: new THREE.Vector3(across.middle, up.middle, depth).applyQuaternion(this.camera.quaternion),
      distance: Math.max(across.eye - depth, up.eye - depth, LEAST_DISTANCE),
    };
  }
}
