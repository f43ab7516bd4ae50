// A subject that has markers but no skeleton is hard to read as dots, so these rules join some of them.

// Plug-in Gait's markers, as paths. A star stands for L and for R.
const BODY_PATHS = [
  'LASI RASI RPSI LPSI LASI', 'LASI SACR RASI', '*ASI *THI *KNE *TIB *ANK *HEE *TOE *ANK', '*ASI *KNE *ANK',
  'LFHD RFHD RBHD LBHD LFHD', 'CLAV *SHO C7 T10 *PSI', 'CLAV STRN *ASI', '*SHO *ELB *WRA *FIN *WRB *ELB',
].flatMap(path => path.includes('*') ? [path.replaceAll('*', 'L'), path.replaceAll('*', 'R')] : [path]);

// Plug-in Gait stores each bone as four virtual points: its origin, and three along its axes, P being its far end.
const VIRTUAL_POINT = /^(PEL|HED|TRX|[LR](FE|TI|FO|TO|CL|HU|RA|HN))[OALP]$/;
const LONG_BONE_ORIGIN = /^[LR](FE|TI|FO|CL|HU|RA|HN)O$/;
const MOST_MARKERS_OF_A_PROP = 8;

/** Pairs of indices into the subject's markers to draw as sticks and as bones, and which markers are not real. */
export function sticksOf(subject) {
  const markers = subject.markers.map(marker => marker.name);
  const indices = new Map(markers.map((name, index) => [name, index]));
  const known = pairs =>
    pairs.map(pair => pair.map(name => indices.get(name))).filter(pair => !pair.includes(undefined));
  const bones = known(markers.filter(name => LONG_BONE_ORIGIN.test(name)).map(name => [`${name.slice(0, -1)}P`, name]));
  const virtual = markers.map(name => bones.length > 0 && VIRTUAL_POINT.test(name));
  if (subject.segments.length > 1) return { sticks: [], bones: [], virtual };

  let sticks = known(BODY_PATHS.flatMap(path => path.split(' ').map((name, i, names) => [names[i - 1], name])));
  if (sticks.length === 0 && markers.length <= MOST_MARKERS_OF_A_PROP) {
    sticks = markers.flatMap((_, i) => markers.slice(0, i).map((_, j) => [i, j]));
  }
  return { sticks, bones, virtual };
}
