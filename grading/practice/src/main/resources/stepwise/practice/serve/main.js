// Which view is shown, and what each click and key does.

import { Bench } from './bench.js';
import { showKeys } from './dialogs.js';
import { $, element, fill, remembered, say, toast } from './dom.js';
import { deliverOutbox, isAnyAtRisk } from './files.js';
import { colourCode } from './java.js';
import { Unreachable, ask, follow, inTurn } from './server.js';
import * as side from './side.js';

const VIEWS = ['path', 'kata', 'compare', 'lessons', 'lesson'];

const bench = new Bench(refresh, showConnection);
let shown = null;
let connected = true;
let track = '';
let nextRefresh = null;

/** From an address such as `#/lesson/wildcards/capture`. */
function placeOf(hash) {
  const [view, id = '', section = ''] = hash.slice(2).split('/');
  return { view: VIEWS.includes(view) ? view : 'path', id, section, hash };
}

const onBench = () => shown?.view === 'kata';

/** A refresh that is still waiting its turn serves all who ask. */
function refresh() {
  nextRefresh ??= inTurn(async () => {
    nextRefresh = null;
    const place = placeOf(location.hash);
    const arriving = place.hash !== shown?.hash;
    await deliverOutbox();
    try {
      if (arriving && (place.view === 'kata' || place.view === 'compare')) await ask('grade', { kata: place.id });
      const view = await (place.view === 'kata' ? bench.fetch(place.id) : ask(place.view, { kata: place.id, lesson: place.id }));
      if (place.hash === location.hash) show(place, view, arriving);
    } catch (failure) {
      if (failure instanceof Unreachable || !arriving) throw failure;
      showRefusal(place, failure.message);
    }
  });
  return nextRefresh;
}

function show(place, view, arriving) {
  shown = place;
  document.title = `${view.title} - Stepwise`;
  document.body.dataset.view = place.view;
  $('bench').hidden = !onBench();
  $('sheet').hidden = onBench();
  for (const [id, html] of Object.entries(view.parts)) {
    if (fill($(id), html)) colourCode($(id));
  }
  if (onBench()) {
    bench.show(place.id, view);
    Object.assign($('to-kata'), { href: place.hash, hidden: false });
  }
  if (place.view === 'path') filter(track);
  for (const link of document.querySelectorAll('[data-views]')) {
    link.ariaCurrent = link.dataset.views.split(' ').includes(place.view) ? 'page' : null;
  }
  if (arriving) {
    $(onBench() ? 'heading' : 'sheet').focus({ preventScroll: true });
    $('sheet').scrollTop = 0;
    side.scrollToSection($('sheet'), place.section);
  }
}

function showRefusal(place, reason) {
  show({ ...place, view: 'refusal' }, { title: 'Not here', parts: { sheet: '' } }, true);
  const back = element('a', 'button', 'Your path');
  back.href = '#/';
  const why = element('p');
  say(why, reason);
  $('sheet').replaceChildren(element('div', 'blank', element('h1', '', 'Not here'), why, back));
}

function filter(wanted) {
  track = wanted;
  $('sheet').querySelectorAll('li[data-track]').forEach(tile => { tile.hidden = Boolean(track) && tile.dataset.track !== track; });
  $('sheet').querySelectorAll('button[data-track]').forEach(button => { button.ariaPressed = String(button.dataset.track === track); });
}

function switchTheme() {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const root = document.documentElement.dataset;
  const other = (root.theme || system) === 'dark' ? 'light' : 'dark';
  root.theme = other === system ? '' : other;
  remembered('localStorage', 'theme', root.theme);
}

function showConnection() {
  const stopped = connected ? '' : 'The server has stopped. Run `kata serve` again and open its new link. ';
  say($('offline'), isAnyAtRisk()
    ? `${stopped}This browser cannot keep your unsaved text. Copy it before you close the tab.`
    : stopped && `${stopped}What you type here is kept, and will be there.`);
}

/** Runs what the learner asked for, and says so if it fails. */
async function attempt(action) {
  try {
    await action();
  } catch (failure) {
    if (failure instanceof Unreachable) {
      connected = false;
      showConnection();
      $('offline').animate({ opacity: [0.3, 1] }, 400);
    } else {
      toast(failure.message, 'bad');
    }
  }
}

function enterPane(pane) {
  side.showPane(pane);
  $(pane).focus();
}

/** By the `data-do` of what is clicked. */
const CLICKS = {
  add: () => bench.add(),
  cancel: button => button.closest('dialog').close(),
  edit: () => bench.edit(),
  file: (tab, click) => { bench.open(tab.dataset.path); if (click.isTrusted) bench.edit(); },
  filter: button => filter(button.dataset.track === track ? '' : button.dataset.track),
  hint: () => bench.hint(),
  keys: showKeys,
  pane: button => (button.role === 'tab' ? side.showPane : enterPane)(button.dataset.pane),
  remove: () => bench.remove(),
  reset: () => bench.reset(),
  resolve: () => bench.resolve(),
  save: () => bench.save(),
  shelve: () => { side.shelveLesson(); $('lessons').focus(); },
  theme: switchTheme,
};

const KEYS = {
  '?': showKeys,
  l: () => { location.hash = '#/lessons'; },
  n: () => $('sheet').querySelector('[data-next], #continue')?.click(),
  p: () => { location.hash = '#/'; },
};

const BENCH_KEYS = {
  ...KEYS,
  e: () => bench.edit(),
  f: () => bench.openNext(),
  h: () => enterPane('hints'),
  l: () => enterPane('lessons'),
  n: () => { location.hash = bench.next ? `#/kata/${bench.next}` : '#/'; },
  r: () => enterPane('result'),
  t: () => enterPane('task'),
};

/** What a link does in place of leading away; nothing if it is to be followed. */
function detour(link) {
  const href = link.getAttribute('href');
  const place = placeOf(href);
  if (link.dataset.file) return () => bench.goTo(link.dataset.file, Number(link.dataset.line));
  if (/^#[^/]/.test(href)) return () => side.showFinding(href.slice(1));
  return onBench() && href.startsWith('#/lesson/') ? () => side.openLesson(place.id, place.section) : null;
}

/** The arrow keys move along a row of tabs. */
function neighbourTab(tab, key) {
  const tabs = [...tab.parentElement.children];
  const index = { ArrowLeft: tabs.indexOf(tab) - 1, ArrowRight: (tabs.indexOf(tab) + 1) % tabs.length, Home: 0, End: -1 }[key];
  return index === undefined ? null : tabs.at(index);
}

function actionFor(press) {
  const command = (press.ctrlKey || press.metaKey) && !press.altKey;
  if (document.querySelector('dialog[open]')) return null;
  // By its place on the keyboard too, for layouts that have no Latin letters.
  const isS = /^[a-z]$/i.test(press.key) ? press.key.toLowerCase() === 's' : press.code === 'KeyS';
  if (onBench() && command && (isS || (press.key === 'Enter' && press.target.closest('#editor')))) return () => bench.save();
  if (onBench() && press.key === 'F8') return () => bench.goToFinding(press.shiftKey ? -1 : 1);
  if (press.ctrlKey || press.metaKey || press.altKey || press.target.matches('input, textarea, [contenteditable]')) return null;
  const tab = press.target.role === 'tab' && neighbourTab(press.target, press.key);
  return tab ? () => { tab.click(); tab.focus(); } : (onBench() ? BENCH_KEYS : KEYS)[press.key];
}

document.addEventListener('click', click => {
  const target = click.target.closest('[data-do], a[href]');
  const action = target?.dataset.do
    ? () => CLICKS[target.dataset.do](target, click)
    : target && !click.ctrlKey && !click.metaKey && detour(target);
  if (!action) return;
  click.preventDefault();
  attempt(action);
});

document.addEventListener('keydown', press => {
  const action = actionFor(press);
  if (!action) return;
  press.preventDefault();
  attempt(action);
});

addEventListener('hashchange', () => attempt(refresh));
// Another tab may have been typed in, and a terminal may have changed the progress.
addEventListener('focus', () => connected && attempt(refresh));

let lastTurn = null;
follow(async ({ turn, turnedTo }) => {
  const savedElsewhere = lastTurn !== null && turn !== lastTurn;
  lastTurn = turn;
  if (savedElsewhere && onBench()) {
    // As `kata watch` does, but never away from under the learner's fingers.
    const busy = document.querySelector('dialog[open]') || (document.hasFocus() && document.activeElement.closest('#editor'));
    if (turnedTo === shown.id || !busy) {
      bench.awaitGrade();
      location.hash = `#/kata/${turnedTo}`;
    }
  }
  await attempt(refresh);
}, answers => {
  connected = answers;
  showConnection();
});
