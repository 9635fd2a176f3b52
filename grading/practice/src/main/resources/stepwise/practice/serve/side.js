// The left side of a kata: its four panes, and its width.

import { $, element, fill, remembered } from './dom.js';
import { colourCode } from './java.js';
import { ask } from './server.js';

const PANES = ['task', 'result', 'hints', 'lessons'];

export const shownPane = () => PANES.find(pane => !$(pane).hidden);

export function showPane(wanted) {
  for (const pane of PANES) {
    $(pane).hidden = pane !== wanted;
    $(`tab-${pane}`).ariaSelected = String(pane === wanted);
    $(`tab-${pane}`).tabIndex = pane === wanted ? 0 : -1;
  }
}

/** Opens a finding or a dimension of the result, by its id. */
export function showFinding(id) {
  const finding = $(id);
  showPane('result');
  if (!finding) return;
  const whole = finding.closest('.finding') ?? finding;
  whole.open = true;
  whole.scrollIntoView({ block: 'start' });
  whole.animate({ backgroundColor: ['var(--accent-wash)', 'transparent'] }, 1200);
}

/** The report names a command for a finding's lesson. Here the lesson is a click away. */
export function linkLessons() {
  for (const mention of $('result').querySelectorAll('[data-lesson]')) {
    const link = element('a', '', mention.dataset.title);
    link.href = `#/lesson/${mention.dataset.lesson}`;
    mention.replaceChildren(link);
    delete mention.dataset.lesson;
  }
}

export async function openLesson(lesson, section) {
  const { parts } = await ask('lesson', { lesson });
  if (fill($('lesson'), parts.sheet)) colourCode($('lesson'));
  $('reading').hidden = true;
  $('open-lesson').hidden = false;
  showPane('lessons');
  $('lessons').scrollTop = 0;
  $('lessons').focus();
  scrollToSection($('lesson'), section);
}

export function shelveLesson() {
  $('reading').hidden = false;
  $('open-lesson').hidden = true;
}

/** A section is named as git hosts name the anchors of headings. */
export function scrollToSection(root, section) {
  const anchor = heading => heading.textContent.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-');
  [...root.querySelectorAll('h2, h3')].find(heading => anchor(heading) === section)?.scrollIntoView();
}

const divider = $('divider');

function divide(percent) {
  const width = Math.min(divider.ariaValueMax, Math.max(divider.ariaValueMin, percent));
  $('bench').style.setProperty('--side', `${width}%`);
  divider.ariaValueNow = Math.round(width);
  return width;
}

divide(Number(remembered('localStorage', 'side')) || 37);
divider.addEventListener('pointerdown', down => {
  down.preventDefault();
  divider.setPointerCapture(down.pointerId);
});
divider.addEventListener('pointermove', move => {
  if (divider.hasPointerCapture(move.pointerId)) remembered('localStorage', 'side', divide(100 * move.clientX / innerWidth));
});
divider.addEventListener('keydown', press => {
  const step = { ArrowLeft: -2, ArrowRight: 2 }[press.key];
  if (step) remembered('localStorage', 'side', divide(Number(divider.ariaValueNow) + step));
});
