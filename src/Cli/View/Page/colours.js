const SUBJECTS = ['#5cc8ff', '#ff8fb1', '#8ee08a', '#c3a0ff', '#ff9f68', '#5fe0d0', '#e8e27c', '#9db4ff'];

export const FORCE_COLOUR = '#ffc857';
export const subjectColour = index => SUBJECTS[index % SUBJECTS.length];

export const AXIS_COLOURS = ['#ff5c5c', '#5fd66f', '#5c8dff'];

// Gait labs draw the left side in red and the right in green.
export const eventColour = ({ context }) =>
  /^l(eft)?$/i.test(context) ? '#ff7a7a' : /^r(ight)?$/i.test(context) ? '#5fd69a' : '#aab4c3';
