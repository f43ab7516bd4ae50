// The plot of a device output or of a point: what is chosen, and the samples that are held of it.
import { drawChart } from './chart.js';
import { AXIS_COLOURS, FORCE_COLOUR } from './colours.js';
import { byId, element, setText } from './dom.js';
import { withUnit } from './format.js';

const labelOf = ({ owner, name }) => `${owner} · ${name}`;

/**
 * Each sample with its time. The line breaks at a missing frame or sample, but not at a frame that has none because
 * its device is slower than the cameras.
 */
function pointsOf(runs, samplesOf) {
  const points = [];
  let isJoined = false;
  runs.forEach((run, r) => {
    isJoined &&= run.isJoined && run.index === runs[r - 1].index + 1;
    const samples = run.values ? samplesOf(run.values) : [null];
    samples.forEach((value, i) => {
      if (value !== null) points.push({ seconds: run.seconds + run.period * i / samples.length, value, isJoined });
      isJoined = value !== null;
    });
  });
  return points;
}

export class Plot {
  #canvas = byId('plot');
  #menu = byId('output');
  #axes = [...byId('axes').children];
  #parts = null;
  #listed = [];
  #file = null;
  #view = null;

  /** The picked point, which is plotted in place of the output; and the output, if one was chosen by hand. */
  #point = null;
  #output = null;
  #shown = null;
  #onlyAxis = null;

  #runs = [];
  #held = null;

  /** onPoint gets a point that is chosen from the menu. */
  constructor(onPoint) {
    this.#menu.addEventListener('change', () => {
      const part = this.#listed[this.#menu.selectedIndex];
      if (part.kind !== 'output') return onPoint(part);
      [this.#point, this.#output] = [null, part];
      this.#list();
    });
    this.#axes.forEach((button, axis) => button.addEventListener('click', () => {
      this.#onlyAxis = this.#onlyAxis === axis ? null : axis;
      this.#draw();
    }));
    new ResizeObserver(() => this.#draw()).observe(this.#canvas);
  }

  /** What is plotted, and how much of it is held. */
  get request() {
    const held = this.#file ? this.#held : { after: this.#runs.at(-1)?.index ?? -1 };
    return { trace: this.#shown?.id ?? '', ...held };
  }

  /** Starts afresh, with a file or with null for a stream. */
  setFile(file) {
    this.#file = file;
    this.#point = this.#output = this.#shown = this.#view = null;
  }

  setParts(parts) {
    this.#parts = parts;
    this.#list();
  }

  /** Takes null to go back to the output. */
  setPoint(part) {
    this.#point = part?.id ? part : null;
    if (this.#parts) this.#list();
  }

  add(request, { frame, window, runs, held }) {
    const isNews = runs?.length > 0 || frame.index !== this.#view?.frame.index;
    this.#view = { frame, window };
    // What was held may have been dropped meanwhile, by a choice of something else and back.
    if (runs && request.trace === this.request.trace && request.after === this.request.after) {
      this.#runs = held ? runs : this.#runs.concat(runs).filter(run => run.seconds + run.period > window.from);
      this.#held = held;
    }
    if (isNews) this.#draw();
  }

  #list() {
    const { all, groups } = this.#parts;
    const usual = all.find(({ kind, name }) => kind === 'output' && name === 'Fz') ?? all[0];
    const shown = this.#point ?? this.#output ?? usual;
    // What was chosen stays so while a scene lacks it.
    const others = shown && !this.#parts.get(shown.id) ? [{ label: shown.owner, parts: [shown] }] : [];
    this.#menu.replaceChildren();
    for (const { label, parts } of [...others, ...groups]) {
      const group = this.#menu.appendChild(Object.assign(element('optgroup'), { label }));
      for (const part of parts) group.append(new Option(labelOf(part)));
    }
    this.#listed = others.length > 0 ? [shown, ...all] : all;
    this.#menu.selectedIndex = this.#listed.findIndex(part => part.id === shown.id);
    if (shown?.id !== this.#shown?.id) [this.#runs, this.#held] = [[], null];
    this.#shown = this.#parts.get(shown?.id) ?? shown;
    byId('analog').hidden = !shown;
    this.#draw();
  }

  #draw() {
    if (!this.#shown || !this.#view) return;
    const { frame, window } = this.#view;
    const runs = this.#runs.filter(run => run.seconds + 2 * run.period > window.from
      && run.seconds - run.period < window.to);
    const isOutput = this.#shown.kind === 'output';
    byId('axes').hidden = isOutput;
    byId('value').hidden = !isOutput;
    this.#axes.forEach((button, axis) => { button.ariaPressed = (this.#onlyAxis ?? axis) === axis; });
    const content = isOutput ? this.#outputContent(runs, frame) : this.#pointContent(runs);
    drawChart(this.#canvas, { ...content, window, file: this.#file, cursor: frame.seconds });
  }

  // The value is a stream's newest sample. In a file it is the one under the cursor, which the force arrows show too.
  #outputContent(runs, frame) {
    const { unit } = this.#shown;
    const run = runs.findLast(({ index, values }) => index <= frame.index && values?.length !== 0);
    const value = run?.values?.at(this.#file && run.index === frame.index ? 0 : -1) ?? null;
    setText(byId('value'), value === null ? '–' : withUnit(value, unit));
    return { unit, leastSpan: 0, lines: [{ colour: FORCE_COLOUR, points: pointsOf(runs, samples => samples) }] };
  }

  #pointContent(runs) {
    const lines = (this.#onlyAxis === null ? [0, 1, 2] : [this.#onlyAxis])
      .map(axis => ({ colour: AXIS_COLOURS[axis], points: pointsOf(runs, metres => [metres[axis] * 1000]) }));
    return { unit: 'mm', leastSpan: 1, lines };
  }
}
