// Draws runs of samples against time.
import { eventColour } from './colours.js';
import { clock, withUnit } from './format.js';

const MARGIN = { left: 72, right: 12, top: 12, bottom: 20 };
const TIME_LABEL_PIXELS = 70;

/** The least round step that is at least this large. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find(factor => factor * power * 1.0003 >= least);
}

const multiples = (step, first, last) => Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);

/** Limits that hold the lines, in half steps so that they seldom change, and the round values between them. */
function scaleFor(lines, leastSpan) {
  let [low, high] = [Infinity, -Infinity];
  for (const { points } of lines) {
    for (const { value } of points) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (!(high - low > leastSpan)) [low, high] = Number.isFinite(low) ? [low - 1, high + 1] : [-1, 1];
  const step = roundStep((high - low) / 4);
  const [first, last] = [Math.floor(2 * low / step) / 2, Math.ceil(2 * high / step) / 2];
  return { low: first * step, high: last * step, ticks: multiples(step, Math.ceil(first), Math.floor(last)) };
}

/** A file's own times, or for a stream the seconds before now. */
function timesFor({ from, to }, file, across) {
  const step = roundStep((to - from) * TIME_LABEL_PIXELS / across);
  if (!file) {
    const whole = Math.max(step, 1);
    return multiples(whole, 0, Math.floor((to - from) / whole + 1e-6))
      .map(ago => [to - ago, ago === 0 ? 'now' : `−${ago} s`]);
  }
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-6));
  return multiples(step, Math.ceil(from / step), Math.floor(to / step))
    .map(seconds => [seconds, clock(seconds, decimals, file.seconds)]);
}

// A sample with a break on each side is a dot, or a stream that loses every other frame would show nothing.
function drawLine(pen, { points, colour }, x, y) {
  Object.assign(pen, { strokeStyle: colour, fillStyle: colour, lineWidth: 1.5, lineJoin: 'bevel' }).beginPath();
  points.forEach(({ seconds, value, isJoined }, i) => {
    pen[isJoined ? 'lineTo' : 'moveTo'](x(seconds), y(value));
    if (!isJoined && !points[i + 1]?.isJoined) pen.fillRect(x(seconds) - 1, y(value) - 1, 2, 2);
  });
  pen.stroke();
}

/** A line has a colour and points. `file` is null for a stream, which has no cursor and no events. */
export function drawChart(canvas, { lines, unit, leastSpan, window, file, cursor }) {
  const { clientWidth: width, clientHeight: height } = canvas;
  const [across, down] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
  if (across <= 0) return;
  const { low, high, ticks } = scaleFor(lines, leastSpan);
  const x = seconds => MARGIN.left + across * (seconds - window.from) / (window.to - window.from);
  const y = value => MARGIN.top + down * (high - value) / (high - low);

  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext('2d');
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: `11px ${getComputedStyle(canvas).fontFamily}`, textBaseline: 'middle' });
  const upright = (seconds, fillStyle) =>
    Object.assign(pen, { fillStyle }).fillRect(Math.round(x(seconds)), MARGIN.top, 1, down);
  const label = (text, left, middle, textAlign) =>
    Object.assign(pen, { fillStyle: '#8d99ab', textAlign }).fillText(text, left, middle, MARGIN.left - 8);

  for (const tick of ticks) {
    label(tick === 0 ? '0' : withUnit(tick, unit, 7), MARGIN.left - 8, y(tick), 'right');
    Object.assign(pen, { fillStyle: '#262e3b' }).fillRect(MARGIN.left, Math.round(y(tick)), across, 1);
  }
  for (const [seconds, text] of timesFor(window, file, across)) {
    label(text, Math.min(x(seconds), width - pen.measureText(text).width / 2), height - 8, 'center');
    upright(seconds, '#262e3b');
  }
  pen.rect(MARGIN.left, 0, across + 1, height);
  pen.clip();
  for (const event of file?.events ?? []) upright(event.seconds, `${eventColour(event)}60`);
  for (const line of lines) drawLine(pen, line, x, y);
  if (file) upright(cursor, '#e4e9f1');
}
