// Draws force plates, and the ground reaction on each from its centre of pressure.
import * as THREE from './three.module.js';
import { FORCE_COLOUR } from './colours.js';
import { Copies, lathe, ROD } from './shapes.js';

const METRES_PER_NEWTON = 0.0015;
const HEAD_LENGTH = 0.09;
const FORCE = new THREE.Color(FORCE_COLOUR);
const EDGE = new THREE.Color('#66778f');

export class Plates {
  #plates = [];
  #tops = new THREE.Group();
  #edges = new Copies(ROD, new THREE.MeshBasicMaterial(), false);
  #shafts = new Copies(ROD, new THREE.MeshBasicMaterial(), false);
  #heads = new Copies(lathe([[0, 0], [1, 0], [0, 1]], 16), new THREE.MeshBasicMaterial(), false);

  surfaces = new THREE.Group().add(this.#tops, this.#edges);
  arrows = new THREE.Group().add(this.#shafts, this.#heads);

  get corners() {
    return this.#plates.flatMap(plate => plate?.corners ?? []);
  }

  /** Takes each plate's corners as vectors. A plate whose place is not known has none. */
  setScene(plates) {
    for (const { geometry, material } of this.#tops.children) [geometry, material].forEach(part => part.dispose());
    this.#tops.clear();
    this.#plates = plates.map(corners => {
      if (corners.length === 0 || corners.includes(null)) return null;
      const top = new THREE.Mesh(
        new THREE.BufferGeometry().setFromPoints(corners).setIndex([0, 1, 2, 0, 2, 3]),
        new THREE.MeshBasicMaterial({ transparent: true, depthWrite: false, side: THREE.DoubleSide }));
      this.#tops.add(top);
      return { corners, material: top.material };
    });
  }

  draw(reactions) {
    for (const copies of [this.#edges, this.#shafts, this.#heads]) copies.reset();
    this.#plates.forEach((plate, index) => {
      if (!plate) return;
      const { force, at } = reactions[index] ?? {};
      const colour = force ? FORCE : EDGE;
      plate.material.setValues({ color: colour, opacity: force ? 0.16 : 0.22 });
      const radius = force ? 0.0045 : 0.003;
      plate.corners.forEach((corner, i) => this.#edges.span(corner, plate.corners[(i + 1) % 4], radius, colour));
      if (force && at) this.#drawArrow(new THREE.Vector3(...at), new THREE.Vector3(...force));
    });
  }

  #drawArrow(foot, force) {
    const length = force.length() * METRES_PER_NEWTON;
    const head = Math.min(HEAD_LENGTH, length / 2);
    const along = distance => force.clone().setLength(distance).add(foot);
    this.#shafts.span(foot, along(length - head), 0.009, FORCE);
    this.#heads.span(along(length - head), along(length), head / 3, FORCE);
  }
}
