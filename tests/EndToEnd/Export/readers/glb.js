// Checks a .glb with Khronos's validator, plays it with three.js, and prints where everything is at each key.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import validator from "gltf-validator";
import { AnimationMixer, LoopOnce, Quaternion, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

const bytes = new Uint8Array(readFileSync(process.argv[2]));
assert.deepEqual((await validator.validateBytes(bytes)).issues.messages, []);

const { scene, animations: [clip] } = await new GLTFLoader().parseAsync(bytes.buffer, "");
const nodes = {}, played = [];
const nameOf = (node) => (node.isBone ? `${nameOf(node.parent)}/` : "") + node.userData.name;
scene.updateMatrixWorld();
scene.traverse((node) => {
  if (node.isBone || (node.isMesh && !node.isSkinnedMesh)) {
    nodes[nameOf(node)] = { rest: node.getWorldPosition(new Vector3()).toArray(), keys: [] };
    played.push(node);
  }
  // At rest, the bind matrices must undo the joints exactly.
  for (let i = 0; node.isSkinnedMesh && i < node.geometry.attributes.position.count; i++) {
    const modelled = new Vector3().fromBufferAttribute(node.geometry.attributes.position, i);
    assert.ok(node.getVertexPosition(i, new Vector3()).distanceTo(modelled) < 1e-5);
  }
});

for (const { values } of clip.tracks.filter((track) => track.name.endsWith(".quaternion"))) {
  for (let i = 4; i < values.length; i += 4) {
    assert.ok(new Quaternion().fromArray(values, i).dot(new Quaternion().fromArray(values, i - 4)) >= 0);
  }
}

const mixer = new AnimationMixer(scene);
mixer.clipAction(clip).setLoop(LoopOnce).play().clampWhenFinished = true;
const times = [...clip.tracks.find((track) => track.name.endsWith(".position")).times];
for (const time of times) {
  mixer.setTime(time);
  scene.updateMatrixWorld();
  for (const node of played) {
    const [origin, x, y] = [[0, 0, 0], [1, 0, 0], [0, 1, 0]].map((at) => node.localToWorld(new Vector3(...at)));
    nodes[nameOf(node)].keys.push([origin, x.sub(origin), y.sub(origin)].map((vector) => vector.toArray()));
  }
}
console.log(JSON.stringify({ times, nodes }));
