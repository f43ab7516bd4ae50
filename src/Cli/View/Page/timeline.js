// A file's controls: the scrubber, the buttons, the events and the keys.
import { eventColour } from './colours.js';
import { byId, element, setText } from './dom.js';
import { clock } from './format.js';
import { Playhead } from './playhead.js';

const LONG_STEP = 10;

const nameOf = ({ context, label }) => `${context} ${label}`.trim() || 'Event';

export class Timeline {
  /** Null unless a file is shown. */
  playhead = null;
  #file = null;
  #frame = null;
  #rows = [];
  #playsAfterScrub = false;

  constructor() {
    const buttons = {
      'play': () => { this.playhead.isPlaying = !this.playhead.isPlaying; },
      'back': event => this.#step(-1, event),
      'forward': event => this.#step(1, event),
      'previous-event': () => this.#stopAt(this.#eventTowards(-1)?.index),
      'next-event': () => this.#stopAt(this.#eventTowards(1)?.index),
    };
    for (const [id, act] of Object.entries(buttons)) this.#on(byId(id), 'click', act);
    this.#on(byId('speed'), 'change', () => this.#changeSpeed(0));
    this.#watchScrubber(byId('scrubber'));
    this.#watchNumber(byId('number'));
    this.#watchKeys({
      ' ': buttons.play,
      'ArrowLeft': buttons.back,
      'ArrowRight': buttons.forward,
      'PageUp': buttons['previous-event'],
      'PageDown': buttons['next-event'],
      'Home': () => this.#stopAt(0),
      'End': () => this.#stopAt(Infinity),
      '-': () => this.#changeSpeed(-1),
      '+': () => this.#changeSpeed(1),
      '=': () => this.#changeSpeed(1),
    });
  }

  /** Takes null for a live stream. */
  setFile(file) {
    [this.#file, this.#frame, this.playhead] = [file, null, file && new Playhead(file)];
    this.#rows = (file?.events ?? []).map(event => this.#createRow(event));
    byId('pins').replaceChildren();
    byId('events').replaceChildren();
    for (const { item, pin } of this.#rows) {
      byId('events').append(item);
      if (pin) byId('pins').append(pin);
    }
    byId('warnings').replaceChildren(...(file?.warnings ?? []).map(text => element('li', 'warn', text)));
    document.body.classList.toggle('file', file !== null);
    for (const id of ['event-list', 'previous-event', 'next-event']) byId(id).hidden = this.#rows.length === 0;
    if (!file) return;
    this.#changeSpeed(0);
    byId('event-list').style.setProperty('--rows', Math.min(this.#rows.length, 3));
    byId('scrubber').max = file.count - 1;
    // The plot runs to the end of the last frame, and the scrubber to its start.
    byId('track').style.setProperty('--reach', Math.max(1 - 1 / file.count, 0.98));
    byId('number').style.setProperty('--digits', `${file.highest}`.length);
    setText(byId('numbers'), `of ${file.lowest}–${file.highest}`);
  }

  /** Takes the frame that has come, and the number that was asked for, if one was. */
  setFrame(frame, number) {
    if (!this.playhead) return;
    const box = byId('number');
    if (document.activeElement !== box || frame.index !== this.#frame?.index) box.value = frame.number;
    this.#frame = frame;
    if (number === frame.number) {
      box.blur();
    } else if (number !== undefined) {
      this.#refuseNumber(`The file has no frame ${number}.`);
    }
    const decimals = frame.period < 0.0099 ? 3 : 2;
    const [now, end] = [frame.seconds, this.#file.lastSeconds].map(time => clock(time, decimals, this.#file.seconds));
    setText(byId('time'), now);
    setText(byId('length'), `/ ${end}`);
    byId('scrubber').ariaValueText = `Frame ${frame.number}, ${now}`;
    this.#showState();
  }

  #showState() {
    const { index, isPlaying } = this.playhead;
    byId('scrubber').value = index;
    byId('track').style.setProperty('--at', this.#share(index));
    byId('play').ariaLabel = isPlaying ? 'Pause' : 'Play';
    byId('previous-event').disabled = !this.#eventTowards(-1);
    byId('next-event').disabled = !this.#eventTowards(1);
    const here = this.#rows.filter(({ event }) => !isPlaying && event.index === this.#frame?.index);
    for (const row of this.#rows) {
      const isHere = here.includes(row);
      if (row.button.classList.contains('here') === isHere) continue;
      if (row.button.classList.toggle('here', isHere)) row.item.scrollIntoView({ block: 'nearest' });
    }
    setText(byId('event'), here.map(({ event }) => nameOf(event)).join(', '));
  }

  #share(index) {
    return index / Math.max(this.#file.count - 1, 1);
  }

  #on(target, type, act) {
    target.addEventListener(type, event => {
      if (!this.playhead) return;
      act(event);
      this.#showState();
    });
  }

  #stopAt(index = this.playhead.index) {
    this.playhead.isPlaying = false;
    this.playhead.goTo(index);
  }

  #step(direction, { shiftKey }) {
    this.#stopAt(this.playhead.index + direction * (shiftKey ? LONG_STEP : 1));
  }

  #eventTowards(direction) {
    const isBeyond = ({ index }) => index !== null && direction * (index - this.playhead.index) > 0;
    return direction > 0 ? this.#file.events.find(isBeyond) : this.#file.events.findLast(isBeyond);
  }

  #changeSpeed(steps) {
    const menu = byId('speed');
    menu.selectedIndex = Math.max(0, Math.min(menu.selectedIndex + steps, menu.length - 1));
    this.playhead.speed = Number(menu.value);
  }

  // Playback waits while the scrubber is held, or it would pull the thumb from under the pointer.
  #watchScrubber(scrubber) {
    this.#on(scrubber, 'pointerdown', () => {
      this.#playsAfterScrub = this.playhead.isPlaying;
      this.playhead.isPlaying = false;
    });
    this.#on(scrubber, 'input', () => this.#stopAt(scrubber.valueAsNumber));
    for (const type of ['pointerup', 'pointercancel']) {
      this.#on(document, type, () => {
        if (this.#playsAfterScrub) this.playhead.isPlaying = true;
        this.#playsAfterScrub = false;
      });
    }
  }

  #watchNumber(box) {
    this.#on(box, 'focus', () => {
      this.playhead.isPlaying = false;
      box.select();
    });
    this.#on(box, 'input', () => box.setCustomValidity(''));
    this.#on(box, 'blur', () => {
      box.setCustomValidity('');
      box.value = this.#frame?.number ?? '';
    });
    this.#on(box, 'keydown', ({ key }) => {
      if (key === 'Escape') box.blur();
      if (key !== 'Enter') return;
      if (/^\s*\d{1,10}\s*$/.test(box.value)) this.playhead.goToNumber(Number(box.value));
      else this.#refuseNumber('Type a frame number.');
    });
  }

  #refuseNumber(reason) {
    byId('number').setCustomValidity(reason);
    byId('number').reportValidity();
  }

  #watchKeys(actions) {
    this.#on(document, 'keydown', event => {
      const { key, target } = event;
      const isTaken = target.id === 'number' || (key === ' ' && target.matches('button, [type=checkbox]'));
      if (isTaken || event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(actions, key)) return;
      event.preventDefault();
      if (key !== ' ' || !event.repeat) actions[key](event);
    });
    // A button that was clicked would otherwise take the space bar.
    document.addEventListener('click', ({ detail }) => {
      if (detail > 0 && document.activeElement.matches('button, [type=checkbox]')) document.activeElement.blur();
    });
  }

  #createRow(event) {
    const [item, button] = [element('li'), element('button')];
    const isInside = event.index !== null;
    const createPin = () => {
      const pin = element('i', /\boff\b/i.test(event.label) ? 'pin hollow' : 'pin');
      pin.style.setProperty('--colour', eventColour(event));
      return pin;
    };
    button.append(createPin(), element('span', 'name', nameOf(event)), element('span', '', event.number ?? 'outside'));
    button.disabled = !isInside;
    button.title = `${nameOf(event)}, ${isInside ? `frame ${event.number}` : 'outside the frames of the file'}, `
      + clock(event.seconds, 3, this.#file.seconds);
    item.append(button);
    const pin = isInside ? Object.assign(createPin(), { title: button.title }) : null;
    pin?.style.setProperty('--at', this.#share(event.index));
    for (const target of [button, pin].filter(Boolean)) this.#on(target, 'click', () => this.#stopAt(event.index));
    return { event, item, button, pin };
  }
}
