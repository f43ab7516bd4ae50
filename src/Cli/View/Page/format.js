// Numbers as people read them.

const withMinus = text => text.replaceAll('-', '−');

function short(value, digits) {
  const rounded = Number(value.toPrecision(digits));
  const isLong = rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e7);
  return withMinus(isLong ? rounded.toExponential() : `${rounded}`);
}

// Muscle signals are tiny, and people know them in millivolts.
export const withUnit = (value, unit, digits = 4) => unit === 'V' && Math.abs(value) < 0.1
  ? `${short(Math.round(value * 1e6) / 1e3, digits)} mV`
  : `${short(value, digits)} ${unit}`;

export const millimetres = metres => withMinus((metres * 1000).toFixed(1));

/** As 1.25 s, 2:01.25 or 1:02:01.25, by the length of the whole that the time is part of. */
export function clock(seconds, decimals, whole) {
  if (whole < 60) return `${withMinus(seconds.toFixed(decimals))} s`;
  const rounded = Math.abs(seconds.toFixed(decimals));
  const minutes = Math.floor(rounded / 60);
  const larger = whole < 3600 ? minutes : `${Math.floor(minutes / 60)}:${`${minutes % 60}`.padStart(2, '0')}`;
  const rest = (rounded % 60).toFixed(decimals).padStart(decimals > 0 ? decimals + 3 : 2, '0');
  return `${seconds < 0 ? '−' : ''}${larger}:${rest}`;
}
