// Asks vds for an update whenever the last one has been shown, and hands it to the parts of the page.
import { showCard } from './card.js';
import { byId } from './dom.js';
import { showStatus, SubjectList } from './panels.js';
import { Parts } from './parts.js';
import { Plot } from './plot.js';
import { Stage } from './stage.js';
import { Timeline } from './timeline.js';

const RETRY_MILLISECONDS = 500;
const PATIENCE_MILLISECONDS = 10_000;
const SHORTEST_MILLISECONDS = 12;

const stage = Stage.create(byId('stage'), target => target && parts.at(target.kind, target.index, frame), pick);
const subjects = new SubjectList(index => stage?.follow(index));
const plot = new Plot(pick);
const timeline = new Timeline();
const known = { run: '', scene: '' };
let [parts, frame, picked, rate] = [null, null, null, null];

byId('no-webgl').hidden = stage !== null;
byId('tools').hidden = stage === null;
byId('fit').addEventListener('click', () => {
  subjects.choose(null);
  stage.fit();
});
for (const box of document.querySelectorAll('#layers input')) {
  stage?.showLayer(box.name, box.checked);
  box.addEventListener('change', () => stage?.showLayer(box.name, box.checked));
}
byId('card-close').addEventListener('click', () => pick(null));
document.addEventListener('keydown', ({ key, target }) => {
  if (key === 'Escape' && target.id !== 'number') pick(null);
});

function pick(part) {
  picked = part;
  plot.setPoint(part);
  showPicked();
}

function showPicked() {
  const position = picked && parts.positionOf(picked, frame);
  showCard(picked, position);
  stage?.mark((picked?.seenIn ?? frame)?.index === frame?.index ? position : null);
}

async function fetchUpdate(query) {
  try {
    const response = await fetch(`update?${query}`, { signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) });
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

function show(update, place, trace) {
  if (update.run && update.run !== known.run) {
    Object.assign(known, { run: update.run, scene: '' });
    pick(null);
    timeline.setFile(update.file ?? null);
    plot.setFile(update.file ?? null);
    place = {};
  }
  if (update.frame && timeline.playhead?.accept(place, update) === false) return;
  if (update.scene) {
    known.scene = update.sceneKey;
    ({ rate } = update.scene);
    parts = new Parts(update.scene);
    stage?.setScene(update.scene);
    subjects.setScene(update.scene);
    plot.setParts(parts);
  }
  showStatus(update.state === 'file' ? { ...update, rate } : update);
  if (!update.frame) return;
  ({ frame } = update);
  stage?.setFrame(frame, 'index' in place);
  subjects.setFrame(frame);
  timeline.setFrame(frame, place.number);
  plot.add(trace, update);
  showPicked();
}

const sleep = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

// A hidden tab gets no animation frames, and so asks for nothing.
for (let last = {}; ; await new Promise(requestAnimationFrame)) {
  const now = performance.now();
  const [place, trace] = [timeline.playhead?.request(now) ?? {}, plot.request];
  const query = `${new URLSearchParams({ ...known, ...place, ...trace })}`;
  // A paused page asks again only to learn that vds is still there.
  if (timeline.playhead?.isStill && query === last.query && now < last.at + RETRY_MILLISECONDS) continue;
  last = { query, at: now };
  const soonest = sleep(SHORTEST_MILLISECONDS);
  const update = await fetchUpdate(query);
  show(update ?? { state: 'gone' }, place, trace);
  await (['live', 'file'].includes(update?.state) ? soonest : sleep(RETRY_MILLISECONDS));
}
