// The rolling plot of one device output.
import { FORCE_COLOUR } from './colours.js';
import { setText } from './panels.js';

const MARGIN = { left: 72, right: 12, top: 12, bottom: 20 };

function format(value) {
  const rounded = Number(value.toPrecision(4));
  const isLong = rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e7);
  return (isLong ? rounded.toExponential() : `${rounded}`).replaceAll('-', '−');
}

// Muscle signals are tiny, and people know them in millivolts.
const withUnit = (value, unit) =>
  unit === 'V' && Math.abs(value) < 0.1 ? `${format(Math.round(value * 1e6) / 1e3)} mV` : `${format(value)} ${unit}`;

/** Round values that span low to high, in two to four steps. */
function ticksFor(low, high) {
  if (!(high > low)) [low, high] = Number.isFinite(low) ? [low - 1, low + 1] : [-1, 1];
  const power = 10 ** Math.floor(Math.log10((high - low) / 3));
  const step = power * [1, 2, 5, 10].find(factor => factor * power * 3.001 >= high - low);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

export class Plot {
  #canvas = document.getElementById('plot');
  #select = document.getElementById('output');
  #outputs = [];
  #runs = [];
  #scene = null;

  constructor() {
    this.#select.addEventListener('change', () => this.#clear());
    new ResizeObserver(() => this.#draw()).observe(this.#canvas);
  }

  /** The index of the chosen output among all the scene's. */
  get output() {
    return this.#select.selectedIndex;
  }

  /** The position of the newest samples held. */
  get after() {
    return this.#runs.at(-1)?.position ?? 0;
  }

  setScene(scene) {
    const chosen = this.#outputs[this.output]?.label;
    this.#scene = scene;
    this.#outputs = scene.devices.flatMap(device =>
      device.outputs.map(output => ({ ...output, label: `${device.name} · ${output.name}` })));
    this.#select.replaceChildren();
    for (const { label } of this.#outputs) this.#select.add(new Option(label));
    const same = this.#outputs.findIndex(output => output.label === chosen);
    const vertical = this.#outputs.findIndex(output => output.name === 'Fz');
    this.#select.selectedIndex = same >= 0 ? same : Math.max(vertical, 0);
    document.getElementById('analog').hidden = this.#outputs.length === 0;
    this.#clear();
  }

  add(output, runs) {
    if (output !== this.output || runs.length === 0) return;
    const oldest = runs.at(-1).position - this.#scene.plotFrames;
    this.#runs = this.#runs.concat(runs).filter(run => run.position > oldest);
    this.#draw();
  }

  #clear() {
    this.#runs = [];
    this.#draw();
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    if (this.#outputs.length === 0 || width === 0) return;
    const latest = this.#runs.findLast(run => run.samples.length > 0)?.samples.at(-1) ?? null;
    const unit = this.#outputs[this.output].unit;
    setText(document.getElementById('value'), latest === null ? '–' : withUnit(latest, unit));

    let [low, high] = [Infinity, -Infinity];
    for (const { samples } of this.#runs) {
      for (const sample of samples) {
        if (sample !== null) [low, high] = [Math.min(low, sample), Math.max(high, sample)];
      }
    }
    const ticks = ticksFor(low, high);
    const across = width - MARGIN.left - MARGIN.right;
    const down = height - MARGIN.top - MARGIN.bottom;
    const x = framesAgo => MARGIN.left + across * (1 - framesAgo / this.#scene.plotFrames);
    const y = value => MARGIN.top + down * (ticks.at(-1) - value) / (ticks.at(-1) - ticks[0]);

    this.#canvas.width = width * devicePixelRatio;
    this.#canvas.height = height * devicePixelRatio;
    const pen = this.#canvas.getContext('2d');
    pen.scale(devicePixelRatio, devicePixelRatio);
    this.#drawGrid(pen, ticks, x, y);
    this.#drawTrace(pen, x, y);
  }

  #drawGrid(pen, ticks, x, y) {
    const { plotFrames, plotSeconds } = this.#scene;
    const [top, bottom] = [y(ticks.at(-1)), y(ticks[0])];
    const label = (text, left, middle, textAlign) => {
      Object.assign(pen, { fillStyle: '#8d99ab', textAlign, textBaseline: 'middle' });
      pen.fillText(text, left, middle);
      pen.fillStyle = '#262e3b';
    };
    pen.font = `11px ${getComputedStyle(this.#canvas).fontFamily}`;
    for (const tick of ticks) {
      label(tick === 0 ? '0' : withUnit(tick, this.#outputs[this.output].unit), MARGIN.left - 8, y(tick), 'right');
      pen.fillRect(MARGIN.left, Math.round(y(tick)), x(0) - MARGIN.left, 1);
    }
    for (let second = 0; second <= plotSeconds; second++) {
      const left = Math.round(x(second * plotFrames / plotSeconds));
      label(second === 0 ? 'now' : `−${second} s`, left, bottom + 12, 'center');
      pen.fillRect(left, top, 1, bottom - top);
    }
  }

  // The line breaks at a missing frame or sample. A device slower than the cameras has frames without any.
  #drawTrace(pen, x, y) {
    const now = this.after + 1;
    let expected = null;
    let joined = false;
    pen.beginPath();
    for (const { position, samples } of this.#runs) {
      joined &&= position === expected;
      expected = position + 1;
      samples.forEach((sample, i) => {
        if (sample !== null) pen[joined ? 'lineTo' : 'moveTo'](x(now - position - i / samples.length), y(sample));
        joined = sample !== null;
      });
    }
    Object.assign(pen, { strokeStyle: FORCE_COLOUR, lineWidth: 1.5, lineJoin: 'bevel' }).stroke();
  }
}
