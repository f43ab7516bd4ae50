// The name and position of the picked marker or segment.
import { byId, setText } from './dom.js';
import { millimetres } from './format.js';

function describe({ kind, owner, seenIn }) {
  if (kind === 'unlabeled') return seenIn ? `As it was in frame ${seenIn.number}` : 'Unlabeled marker';
  return `${kind === 'marker' ? 'Marker' : 'Segment'} of ${owner}`;
}

/** Takes a part or null, and the position that Parts gives for it. */
export function showCard(part, position) {
  byId('card').hidden = !part;
  if (!part) return;
  setText(byId('card-name'), part.name);
  setText(byId('card-kind'), describe(part));
  setText(byId('card-absence'), position ? '' : position === null ? 'Occluded' : 'Not in this frame');
  byId('card').querySelectorAll('dd').forEach((cell, axis) => {
    setText(cell, position ? `${millimetres(position[axis])} mm` : '–');
  });
}
