const SUBJECTS = ['#5cc8ff', '#ff8fb1', '#8ee08a', '#c3a0ff', '#ff9f68', '#5fe0d0', '#e8e27c', '#9db4ff'];

export const FORCE_COLOUR = '#ffc857';
export const subjectColour = index => SUBJECTS[index % SUBJECTS.length];
