// Drafts that the server has not taken. They are kept in cookies, the one store that a browser does not divide by port,
// so that the next run of the server finds them wherever it listens. The cookies' path is this workspace's page.

const FORMAT = 1;
const PIECE = 3800;
const MOST_PIECES = 40;
const YEAR = 365 * 24 * 60 * 60;

function pieces() {
  return document.cookie.split('; ')
    .map(cookie => /^(draft-(\w+)-(\d+))=(.*)$/.exec(cookie))
    .filter(Boolean)
    .map(([, name, file, index, text]) => ({ name, file, index: Number(index), text }))
    .sort((a, b) => a.index - b.index);
}

function set(name, text, seconds) {
  document.cookie = `${name}=${text}; Path=${location.pathname}; Max-Age=${seconds}; SameSite=Lax`;
}

function keyOf(path) {
  let hash = 0n;
  for (const character of path) hash = BigInt.asUintN(64, hash * 1099511628211n + BigInt(character.codePointAt(0)));
  return hash.toString(36);
}

function read(file) {
  try {
    const packed = pieces().filter(piece => piece.file === file).map(piece => piece.text).join('');
    const stored = JSON.parse(new TextDecoder().decode(Uint8Array.from(atob(packed), byte => byte.charCodeAt(0))));
    return stored.format === FORMAT ? stored.draft : null;
  } catch {
    return null;
  }
}

export const waiting = path => read(keyOf(path));

export const allWaiting = () => [...new Set(pieces().map(piece => piece.file))].map(read).filter(Boolean);

/** Returns whether the browser now holds it. */
export function hold(draft) {
  const file = keyOf(draft.path);
  const bytes = new TextEncoder().encode(JSON.stringify({ format: FORMAT, draft }));
  const packed = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''));
  const count = Math.ceil(packed.length / PIECE);
  if (count + pieces().filter(piece => piece.file !== file).length > MOST_PIECES) return false;
  release(draft);
  if (waiting(draft.path)) return false;
  for (let i = 0; i < count; i++) set(`draft-${file}-${i}`, packed.slice(i * PIECE, (i + 1) * PIECE), YEAR);
  return waiting(draft.path)?.text === draft.text;
}

/** Forgets the file's draft, unless it is later than this one. */
export function release({ path, at }) {
  if (waiting(path)?.at > at) return;
  pieces().filter(piece => piece.file === keyOf(path)).forEach(piece => set(piece.name, '', 0));
}
