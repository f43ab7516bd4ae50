// The header and the subject list.
import { subjectColour } from './colours.js';
import { byId, element, setText } from './dom.js';

const MOST_PIPS = 120;
const SUBJECT_STATES = { tracked: 'Tracked', partial: 'Partial', unposed: 'No pose', occluded: 'Occluded' };

export function showStatus({ title, state, error, rate, missed, frame }) {
  const [label, notice] = {
    live: ['Live', ''],
    file: ['File', ''],
    waiting: ['No frames', 'Connected, but no frames are coming. Is the system live?'],
    lost: ['Disconnected', `Connection lost, reconnecting: ${error}`],
    gone: ['Disconnected', 'vds view has stopped. This page carries on when it is started again.'],
  }[state];
  if (title !== undefined && title !== byId('title').textContent) {
    setText(byId('title'), title);
    document.title = `${title} – vds view`;
  }
  setText(byId('state'), label);
  setText(byId('notice'), notice);
  byId('state').dataset.state = byId('notice').dataset.state = state === 'gone' ? 'lost' : state;
  byId('notice').hidden = notice === '';
  document.body.classList.toggle('stale', notice !== '');
  setText(byId('frame'), `${frame?.number ?? '–'}`);
  setText(byId('rate'), rate ? `${rate.toFixed(1)} Hz` : '–');
  setText(byId('latency'), frame?.latency ? `${(frame.latency * 1000).toFixed(1)} ms` : '–');
  setText(byId('missed'), `${missed ?? '–'}`);
  byId('missed').classList.toggle('warn', missed > 0);
  byId('latency').parentNode.hidden = state === 'file' && !frame.latency;
  byId('missed').parentNode.hidden = state === 'file' && missed === 0;
}

export class SubjectList {
  #rows = [];
  #chosen = null;
  #onChoose;

  /** onChoose gets the index of the subject to follow, or null. */
  constructor(onChoose) {
    this.#onChoose = onChoose;
  }

  setScene({ subjects }) {
    const chosenName = this.#rows[this.#chosen]?.subject.name;
    this.#rows = subjects.map((subject, index) => this.#createRow(subject, index));
    byId('subjects').replaceChildren();
    for (const row of this.#rows) byId('subjects').append(row.item);
    byId('no-subjects').hidden = subjects.length > 0;
    const index = subjects.findIndex(subject => subject.name === chosenName);
    this.choose(index < 0 ? null : index);
  }

  choose(index) {
    this.#chosen = index;
    this.#rows.forEach((row, i) => row.button.setAttribute('aria-pressed', i === index));
    this.#onChoose(index);
  }

  setFrame(frame) {
    setText(byId('unlabeled'), `${frame.unlabeled.length}`);
    for (const { subject, state, counts, pips } of this.#rows) {
      const segments = frame.positions.slice(subject.firstSegment, subject.firstSegment + subject.segments.length);
      const markers = frame.markers.slice(subject.firstMarker, subject.firstMarker + subject.markers.length);
      const posed = segments.filter(Boolean).length;
      const seen = markers.filter(Boolean).length;
      const unposed = seen > 0 ? 'unposed' : 'occluded';
      state.dataset.state = posed === 0 ? unposed : posed < segments.length ? 'partial' : 'tracked';
      setText(state, SUBJECT_STATES[state.dataset.state]);
      const parts = [`${seen}/${markers.length} markers`, `${posed}/${segments.length} segments`];
      setText(counts, parts.slice(0, segments.length > 1 ? 2 : 1).join(' · '));
      pips.forEach((pip, i) => pip.classList.toggle('occluded', !markers[i]));
    }
  }

  #createRow(subject, index) {
    const [item, button, strip] = [element('li'), element('button'), element('span', 'pips')];
    const [state, counts] = [element('span', 'state'), element('span', 'counts')];
    const markers = subject.markers.length <= MOST_PIPS ? subject.markers : [];
    const pips = markers.map(({ name }) => Object.assign(element('i'), { title: name }));
    strip.append(...pips);
    strip.hidden = pips.length === 0;
    button.append(element('i', 'dot'), element('span', 'name', subject.name), state, counts, strip);
    button.title = `Follow ${subject.name}`;
    button.style.setProperty('--colour', subjectColour(index));
    button.addEventListener('click', () => this.choose(this.#chosen === index ? null : index));
    item.append(button);
    return { subject, item, button, state, counts, pips };
  }
}
