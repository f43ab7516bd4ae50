// Which frame of a file to ask for next. It belongs to the page, so each tab has its own.

// A recording can hold a pause of hours, and a hidden tab gets no turns.
const LONGEST_WAIT_SECONDS = 1;

export class Playhead {
  speed = 1;
  #file;
  #isPlaying = true;
  #shown = { index: 0, seconds: 0 };
  #nextSeconds = 0;
  #seconds = 0;
  #tickedAt = null;

  /** The frame that was chosen by hand, until it has come. */
  #goal = null;

  /** The request for a time that may still be answered. */
  #playRequest = null;

  constructor(file) {
    this.#file = file;
  }

  get isPlaying() {
    return this.#isPlaying;
  }

  get isStill() {
    return !this.#isPlaying && !this.#goal;
  }

  /** Ahead of the frame that is shown while a leap is under way, so that quick steps add up. */
  get index() {
    return this.#goal?.index ?? this.#shown.index;
  }

  set isPlaying(isPlaying) {
    this.#isPlaying = isPlaying;
    this.#restartClock();
  }

  goTo(index) {
    this.#goal = { index: Math.max(0, Math.min(index, this.#file.count - 1)) };
    this.#restartClock();
  }

  goToNumber(number) {
    this.#goal = { index: this.index, number };
    this.#restartClock();
  }

  request(now) {
    if (this.#goal || !this.#isPlaying) return this.#goal ?? { index: this.#shown.index };
    const elapsed = Math.min((now - (this.#tickedAt ?? now)) / 1000, LONGEST_WAIT_SECONDS);
    this.#tickedAt = now;
    this.#seconds = Math.max(this.#seconds + elapsed * this.speed, this.#nextSeconds - LONGEST_WAIT_SECONDS);
    if (this.#seconds >= this.#file.seconds) this.#seconds = this.#nextSeconds = 0;
    return this.#playRequest = { at: this.#seconds };
  }

  /** False for an answer that playback asked for before it was stopped: a pause keeps the frame that was seen. */
  accept(request, { frame, nextSeconds }) {
    if ('at' in request && request !== this.#playRequest) return false;
    [this.#shown, this.#nextSeconds] = [frame, nextSeconds ?? 0];
    if (request === this.#goal) this.#goal = null;
    if (!('at' in request)) this.#restartClock();
    return true;
  }

  #restartClock() {
    this.#seconds = this.#shown.seconds;
    this.#tickedAt = this.#playRequest = null;
  }
}
