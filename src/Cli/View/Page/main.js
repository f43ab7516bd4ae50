// Asks vds for an update whenever the last one has been shown, and hands it to the parts of the page.
import { showStatus, SubjectList } from './panels.js';
import { Plot } from './plot.js';
import { Stage } from './stage.js';

const RETRY_MILLISECONDS = 500;
const PATIENCE_MILLISECONDS = 10_000;
const SHORTEST_MILLISECONDS = 12;

const stage = Stage.create(document.getElementById('stage'));
const subjects = new SubjectList(index => stage?.follow(index));
const plot = new Plot();
let sceneKey = '';

document.getElementById('no-webgl').hidden = stage !== null;
document.getElementById('tools').hidden = stage === null;
document.getElementById('fit').addEventListener('click', () => {
  subjects.choose(null);
  stage.fit();
});
for (const box of document.querySelectorAll('#layers input')) {
  stage?.showLayer(box.name, box.checked);
  box.addEventListener('change', () => stage?.showLayer(box.name, box.checked));
}

async function fetchUpdate(query) {
  try {
    const response = await fetch(`update?${query}`, { signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) });
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

function show(update, output) {
  showStatus(update);
  if (update.scene) {
    sceneKey = update.scene.key;
    stage?.setScene(update.scene);
    subjects.setScene(update.scene);
    plot.setScene(update.scene);
  }
  if (update.frame) {
    stage?.setFrame(update.frame);
    subjects.setFrame(update.frame);
  }
  plot.add(output, update.runs ?? []);
}

const sleep = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

for (;;) {
  const { output, after } = plot;
  const soonest = sleep(SHORTEST_MILLISECONDS);
  const update = await fetchUpdate(new URLSearchParams({ scene: sceneKey, output, after }));
  show(update ?? { state: 'gone' }, output);
  await (update?.state === 'live' ? soonest : sleep(RETRY_MILLISECONDS));
  // A hidden tab gets no animation frames, and so asks for nothing.
  await new Promise(requestAnimationFrame);
}
