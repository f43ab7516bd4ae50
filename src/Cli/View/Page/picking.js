// Tells clicks from drags, and finds what is under the pointer.
import * as THREE from './three.module.js';

const DRAG_PIXELS = 5;
const REACH_PIXELS = { mouse: 9, other: 18 };

/** In CSS pixels from the canvas's corner; null for a point behind the camera. */
export function toScreen(point, camera, { clientWidth, clientHeight }) {
  const { x, y, z } = point.clone().project(camera);
  return Math.abs(z) < 1 ? new THREE.Vector3((1 + x) * clientWidth / 2, (1 - y) * clientHeight / 2, 0) : null;
}

/**
 * A target is a ball at `from`, or a rod from there `to` a point. Markers are small and sit on bones, so a ball in
 * reach comes before a rod; and of two balls that are both hit, the one in front.
 */
function nearest(targets, camera, canvas, { offsetX, offsetY, pointerType }) {
  const pointer = new THREE.Vector3(offsetX, offsetY, 0);
  const reach = REACH_PIXELS[pointerType] ?? REACH_PIXELS.other;
  const focalLength = camera.projectionMatrix.elements[5] * canvas.clientHeight / 2;
  const hits = targets.flatMap(target => {
    const [from, to] = [target.from, target.to ?? target.from].map(point => toScreen(point, camera, canvas));
    if (!from || !to) return [];
    const closest = from.equals(to) ? from : new THREE.Line3(from, to).closestPointToPoint(pointer, true, to.clone());
    const depth = target.from.distanceTo(camera.position);
    const miss = Math.max(closest.distanceTo(pointer) - target.radius * focalLength / depth, 0);
    return miss > reach ? [] : [{ target, depth, score: miss + (target.to ? reach / 2 : 0) }];
  });
  return hits.sort((a, b) => a.score - b.score || a.depth - b.depth)[0]?.target ?? null;
}

/**
 * A click is judged where the button went down, since a marker moves on before it comes up. So `onPress` gets the
 * target or null, and returns what to do if the press ends as a click.
 */
export function watchClicks(canvas, camera, targets, onPress) {
  let press = null;
  canvas.addEventListener('pointerdown', event => {
    const isPlain = event.isPrimary && event.button === 0;
    press = isPlain ? { event, click: onPress(nearest(targets(), camera, canvas, event)) } : null;
  }, { capture: true });
  canvas.addEventListener('pointermove', event => {
    if (press && Math.hypot(event.x - press.event.x, event.y - press.event.y) > DRAG_PIXELS) press = null;
    canvas.classList.toggle('pointing', event.buttons === 0 && nearest(targets(), camera, canvas, event) !== null);
  });
  canvas.addEventListener('pointerup', () => {
    press?.click();
    press = null;
  });
}
