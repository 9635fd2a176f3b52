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

/** Shows the element with this text, or hides it if there is none. */
export function say(target, text) {
  if (target.textContent !== text) target.textContent = text;
  target.hidden = !text;
}

export function toast(text, tone = '') {
  if (!text || [...$('toasts').children].some(shown => shown.firstChild.data === text)) return;
  const close = element('button', 'link', 'Close');
  const note = element('p', `toast ${tone}`, text, close);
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
