// Many copies of a shape, placed afresh for each frame and drawn in one call.
import * as THREE from './three.module.js';

const UP = new THREE.Vector3(0, 0, 1);
const placing = new THREE.Object3D();
const direction = new THREE.Vector3();

/** A shape turned about Z, from its radius at each height. */
export function lathe(profile, sides) {
  return new THREE.LatheGeometry(profile.map(point => new THREE.Vector2(...point)), sides).rotateX(Math.PI / 2);
}

export const ROD = lathe([[1, 0], [1, 1]], 8);

export class Copies extends THREE.Group {
  #mesh = null;
  #count = 0;

  constructor(geometry, material, castShadow = true) {
    super();
    this.#grow(geometry, material, castShadow, 64);
    this.reset();
  }

  reset() {
    this.#mesh.count = this.#count = 0;
  }

  ball(centre, radius, colour) {
    placing.position.copy(centre);
    placing.scale.setScalar(radius);
    this.#place(colour);
  }

  /** Stretches a shape that is one unit long in Z from one point to another. */
  span(from, to, radius, colour) {
    const length = direction.subVectors(to, from).length();
    if (length === 0) return;
    placing.position.copy(from);
    placing.quaternion.setFromUnitVectors(UP, direction.divideScalar(length));
    placing.scale.set(radius, radius, length);
    this.#place(colour);
  }

  #place(colour) {
    const { geometry, material, castShadow, instanceMatrix } = this.#mesh;
    if (this.#count === instanceMatrix.count) this.#grow(geometry, material, castShadow, 2 * this.#count);
    placing.updateMatrix();
    this.#mesh.setMatrixAt(this.#count, placing.matrix);
    this.#mesh.setColorAt(this.#count, colour);
    this.#mesh.count = ++this.#count;
    this.#mesh.instanceMatrix.needsUpdate = this.#mesh.instanceColor.needsUpdate = true;
  }

  #grow(geometry, material, castShadow, room) {
    const mesh = new THREE.InstancedMesh(geometry, material, room);
    mesh.setColorAt(0, new THREE.Color());
    Object.assign(mesh, { castShadow, frustumCulled: false });
    if (this.#mesh) {
      mesh.instanceMatrix.array.set(this.#mesh.instanceMatrix.array);
      mesh.instanceColor.array.set(this.#mesh.instanceColor.array);
      this.#mesh.removeFromParent().dispose();
    }
    this.add(this.#mesh = mesh);
  }
}
