// The 3D view, in metres with Z up. It is drawn only when something has changed.
import * as THREE from './three.module.js';
import { Bodies } from './bodies.js';
import { byId } from './dom.js';
import { Floor } from './floor.js';
import { Framing } from './framing.js';
import { toScreen, watchClicks } from './picking.js';
import { Plates } from './plates.js';

// No capture volume is this large, and one wild value must not wreck the framing.
const FARTHEST_METRES = 200;

const toVectors = points => points.map(point =>
  point?.every(value => Math.abs(value) < FARTHEST_METRES) ? new THREE.Vector3(...point) : null);

export class Stage {
  #world = new THREE.Scene();
  #floor = new Floor();
  #bodies = new Bodies();
  #plates = new Plates();
  #layers = { ...this.#bodies.layers, forces: this.#plates.arrows };
  #renderer;
  #framing;
  #followed = null;
  #frame = null;
  #marked = null;
  #isDue = false;

  /** Null when the browser has no WebGL. identify turns a target, or null, into what onPick gets after a click. */
  static create(canvas, identify, onPick) {
    const context = canvas.getContext('webgl2', { antialias: true, alpha: false });
    return context && new Stage(canvas, context, identify, onPick);
  }

  constructor(canvas, context, identify, onPick) {
    this.#renderer = new THREE.WebGLRenderer({ canvas, context });
    this.#renderer.shadowMap.enabled = true;
    this.#framing = new Framing(canvas, () => this.#redraw());
    this.#world.background = new THREE.Color('#171d27');
    this.#world.add(this.#floor, this.#plates.surfaces, ...Object.values(this.#layers));
    new ResizeObserver(() => this.#resize(canvas)).observe(canvas);
    watchClicks(canvas, this.#framing.camera, () => this.#bodies.targets, target => {
      const [part, giveBack] = [identify(target), this.#framing.lend()];
      return () => {
        giveBack();
        onPick(part);
      };
    });
  }

  setScene(scene) {
    this.#bodies.setScene(scene);
    this.#plates.setScene(scene.plates.map(plate => toVectors(plate.corners)));
    this.#frame = null;
    this.#reframe();
  }

  /** A frame that was chosen by hand may be far from the last, and no trail may claim to know the way there. */
  setFrame(frame, isChosen) {
    if (frame.index === this.#frame?.index) return;
    if (isChosen && Math.abs(frame.index - this.#frame?.index) > 1) this.#bodies.forgetTrails();
    this.#frame = frame;
    this.#place();
  }

  /** Rings a position; none if it is null. */
  mark(position) {
    const [point] = toVectors([position]);
    if (point ? this.#marked?.equals(point) : !this.#marked) return;
    this.#marked = point;
    this.#redraw();
  }

  showLayer(name, isShown) {
    this.#layers[name].visible = isShown;
    this.#redraw();
  }

  follow(subjectIndex) {
    if (subjectIndex === this.#followed) return;
    this.#followed = subjectIndex;
    this.#framing.resume();
    this.#place();
  }

  fit() {
    this.#reframe();
    this.#framing.resume();
    this.#place();
  }

  #place() {
    const frame = this.#frame;
    if (!frame) return;
    const [positions, markers, unlabeled] = [frame.positions, frame.markers, frame.unlabeled].map(toVectors);
    const subjects = this.#bodies.draw({ ...frame, positions, markers, unlabeled });
    this.#plates.draw(frame.reactions);
    // Stray reflections can be anywhere, so they count only when there is nothing else.
    this.#framing.include(subjects.length > 0 ? subjects.flat() : unlabeled.filter(Boolean));
    this.#framing.subject = subjects[this.#followed] ?? null;
    this.#redraw();
  }

  #reframe() {
    this.#framing.forget();
    this.#framing.include(this.#plates.corners);
  }

  #resize({ clientWidth, clientHeight }) {
    if (clientWidth * clientHeight === 0) return;
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.#renderer.setSize(clientWidth, clientHeight, false);
    Object.assign(this.#framing.camera, { aspect: clientWidth / clientHeight }).updateProjectionMatrix();
    this.#redraw();
  }

  #redraw() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      const { camera, target } = this.#framing;
      this.#framing.update(performance.now());
      this.#floor.centreOn(target, camera.position.distanceTo(target));
      this.#renderer.render(this.#world, camera);
      const spot = this.#marked && toScreen(this.#marked, camera, this.#renderer.domElement);
      byId('ring').hidden = !spot;
      if (spot) byId('ring').style.translate = `${spot.x}px ${spot.y}px`;
    });
  }
}
