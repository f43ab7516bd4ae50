// The floor: a grid of metres and half metres that fades into the distance, and takes shadows.
import * as THREE from './three.module.js';
import { drawAxes } from './bodies.js';
import { Copies, ROD } from './shapes.js';

const SIZE = 400;

const vertexShader = `
  varying vec2 place;
  void main() {
    place = position.xy;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

const fragmentShader = `
  uniform vec2 centre;
  uniform float reach;
  varying vec2 place;
  float lines(float spacing) {
    vec2 cells = place / spacing, perPixel = fwidth(cells), pixels = abs(fract(cells - 0.5) - 0.5) / perPixel;
    return (1.0 - min(min(pixels.x, pixels.y), 1.0)) * (1.0 - smoothstep(0.05, 0.3, max(perPixel.x, perPixel.y)));
  }
  void main() {
    float fade = 1.0 - smoothstep(0.15, 1.0, distance(place, centre) / reach);
    gl_FragColor = vec4(0.55, 0.66, 0.84, fade * (0.1 + max(0.26 * lines(1.0), 0.09 * lines(0.5))));
  }`;

export class Floor extends THREE.Group {
  #uniforms = { centre: { value: new THREE.Vector2() }, reach: { value: 1 } };
  #sun = new THREE.DirectionalLight('white', 1.9);

  constructor() {
    super();
    const plane = new THREE.PlaneGeometry(SIZE, SIZE, 16, 16);
    const flat = { transparent: true, depthWrite: false, side: THREE.DoubleSide };
    const grid = new THREE.Mesh(
      plane, new THREE.ShaderMaterial({ ...flat, uniforms: this.#uniforms, vertexShader, fragmentShader }));
    const shadows = new THREE.Mesh(plane, new THREE.ShadowMaterial({ ...flat, opacity: 0.35 }));
    grid.renderOrder = -2;
    Object.assign(shadows, { renderOrder: -1, receiveShadow: true });

    const origin = new Copies(ROD, new THREE.MeshBasicMaterial(), false);
    drawAxes(origin, new THREE.Vector3(), new THREE.Quaternion(), 0.25, 0.005);
    const sky = new THREE.HemisphereLight('white', '#4a5670', 1.7);
    sky.position.set(0, 0, 1);
    this.#sun.castShadow = true;
    this.#sun.shadow.mapSize.setScalar(2048);
    this.add(grid, shadows, origin, sky, this.#sun, this.#sun.target);
  }

  /** Keeps the grid and the light where the camera is looking. */
  centreOn(target, distance) {
    const reach = Math.max(distance, 4);
    this.#uniforms.centre.value.set(target.x, target.y);
    this.#uniforms.reach.value = reach;
    this.#sun.target.position.set(target.x, target.y, 0);
    this.#sun.position.set(target.x - 0.3 * reach, target.y - 0.45 * reach, reach);
    const half = 0.6 * reach;
    Object.assign(this.#sun.shadow.camera, { left: -half, right: half, top: half, bottom: -half, far: 3 * reach })
      .updateProjectionMatrix();
  }
}
