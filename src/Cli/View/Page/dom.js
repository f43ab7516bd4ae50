// Names come from the network and from files, so they only ever go into the page as text.

export const byId = id => document.getElementById(id);

export function element(tag, className = '', text = '') {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}
