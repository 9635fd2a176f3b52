// Elements. Text goes in as text; markup goes in only through `fill`, and only what the server's templates made.

const rendered = window.trustedTypes?.createPolicy('rendered', { createHTML: html => html });
const filled = new WeakMap();

export const $ = id => document.getElementById(id);

export function element(tag, className = '', ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** Leaves the element alone if its markup is the same, so that what is open or focused in it stays so. */
export function fill(target, html) {
  if (filled.get(target) === html) return false;
  filled.set(target, html);
  const hadFocus = target.contains(document.activeElement);
  target.innerHTML = rendered ? rendered.createHTML(html) : html;
  if (hadFocus) target.closest('[tabindex]')?.focus({ preventScroll: true });
  return true;
}

/** A message as the terminal has it, with what stands between backticks as code. */
const message = text => text.split(/`([^`]+)`/).map((part, i) => (i % 2 ? element('code', '', part) : part));

/** Shows the element with this message, or hides it if there is none. */
export function say(target, text) {
  if (filled.get(target) !== text) target.replaceChildren(element('span', '', ...message(text)));
  filled.set(target, text);
  target.hidden = !text;
}

export function toast(text, tone = '') {
  if (!text || [...$('toasts').children].some(shown => filled.get(shown.firstChild) === text)) return;
  const close = element('button', 'link', 'Close');
  const note = element('p', `toast ${tone}`, element('span'), close);
  say(note.firstChild, text);
  close.addEventListener('click', () => note.remove());
  $('toasts').append(note);
  setTimeout(() => note.remove(), 10_000);
}

export const fileName = path => path.slice(path.lastIndexOf('/') + 1);

/** A preference or a place, which the page can do without. */
export function remembered(store, key, value) {
  try {
    if (value !== undefined) window[store].setItem(key, value);
    return window[store].getItem(key);
  } catch {
    return null;
  }
}
