// The questions that the page asks. A dialog stays open, and says why, if what it was told to do fails.

import { sideBySide } from './diff.js';
import { $, element, fileName, say } from './dom.js';

/** Resolves when the dialog has closed. `act` takes the value of the button that was pressed, and the form's fields. */
function open(dialog, act = () => {}) {
  const form = dialog.querySelector('form');
  const problem = form.querySelector('.banner');
  if (problem) say(problem, '');
  form.onsubmit = async submit => {
    submit.preventDefault();
    if (form.ariaBusy === 'true') return;
    form.ariaBusy = 'true';
    try {
      await act(submit.submitter?.value, new FormData(form));
      dialog.close();
    } catch (failure) {
      say(problem, failure.message);
    }
    form.ariaBusy = 'false';
  };
  dialog.showModal();
  return new Promise(closed => dialog.addEventListener('close', closed, { once: true }));
}

export const showKeys = () => open($('keys-dialog'));

export function confirm({ title, explanation, verb }, act) {
  const dialog = $('confirm-dialog');
  $('confirm-title').textContent = title;
  dialog.querySelector('[data-explanation]').textContent = explanation;
  dialog.querySelector('[value=yes]').textContent = verb;
  return open(dialog, act);
}

/** `create` takes the name of a class, and whether it is a test. */
export function askForAFile(create) {
  const form = $('add-dialog').querySelector('form');
  const name = form.elements.name;
  form.reset();
  name.oninput = () => { if (/Tests?(\.java)?$/.test(name.value)) form.elements.kind.value = 'test'; };
  return open($('add-dialog'), (_, fields) => create(fields.get('name'), fields.get('kind') === 'test'));
}

/** `choose` takes `disk` or `page`. */
export function compareVersions(buffer, choose) {
  const dialog = $('conflict-dialog');
  const disk = buffer.disk.version ? buffer.disk.text.split('\n') : [];
  const page = buffer.text.split('\n');
  const cell = (lines, index, tag) => (index < 0
    ? element('td', 'absent')
    : element('td', '', element(tag, '', lines[index] || ' ')));
  $('conflict-title').textContent = `${fileName(buffer.path)} ${buffer.disk.version ? 'changed on' : 'was removed from'} the disk`;
  dialog.querySelector('tbody').replaceChildren(...sideBySide(disk, page).map(({ left, right, changed }) =>
    element('tr', '', cell(disk, left, changed ? 'del' : 'span'), cell(page, right, changed ? 'ins' : 'span'))));
  const closed = open(dialog, choose);
  dialog.querySelector('del, ins')?.scrollIntoView({ block: 'center' });
  return closed;
}
