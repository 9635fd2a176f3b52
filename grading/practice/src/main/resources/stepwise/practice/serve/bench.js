// The view of one kata: its files in the editor, and its grade around them.

import * as dialogs from './dialogs.js';
import { $, element, fileName, remembered, say, toast } from './dom.js';
import { Editor } from './editor.js';
import { Files } from './files.js';
import { ask, inTurn } from './server.js';
import * as side from './side.js';

export class Bench {
  #editor = new Editor({
    texts: () => this.#files.buffers.map(buffer => buffer.text),
    openFinding: side.showFinding,
  });
  #files = null;
  #view = null;
  #path = '';
  /** Whether the result is to come to the front when the grade under way is done. */
  #awaited = false;
  #finding = -1;
  #refresh;
  #changed;

  /** `refresh` fetches the view again. `changed` hears of each change to a file's text. */
  constructor(refresh, changed) {
    this.#refresh = refresh;
    this.#changed = changed;
  }

  get next() {
    return this.#view?.next;
  }

  get #buffer() {
    return this.#files.find(this.#path) ?? this.#files.buffers[0];
  }

  /** Call it in turn. */
  async fetch(kata) {
    const files = this.#filesOf(kata);
    // A draft that cannot be stored is held by the browser.
    await files.sendDrafts().catch(() => {});
    return ask('kata', { kata });
  }

  show(kata, view) {
    const before = this.#files?.kata === kata ? this.#view : null;
    this.#files = this.#filesOf(kata);
    this.#view = view;
    this.#files.reconcile(view.files);
    if (!before) {
      this.#path = remembered('sessionStorage', `file ${kata}`) ?? '';
      side.showPane('task');
      side.shelveLesson();
      document.querySelectorAll('.pane').forEach(pane => { pane.scrollTop = 0; });
    }
    if (before?.serial !== view.serial || before.files.length !== view.files.length) {
      this.#files.buffers.forEach(buffer => this.#editor.annotate(buffer, this.#graded(buffer.path)));
      this.#finding = -1;
    }
    side.linkLessons();
    say($('finding-count'), $('result').querySelector('[data-findings]')?.dataset.findings ?? '');
    if (this.#awaited && !view.grading) this.#present();
    this.#render();
  }

  /** The next grade is one that the learner waits for. */
  awaitGrade() {
    this.#awaited = true;
  }

  edit() {
    this.#editor.focus();
  }

  open(path) {
    this.#path = path;
    remembered('sessionStorage', `file ${this.#files.kata}`, path);
    this.#render();
  }

  openNext() {
    const buffers = this.#files.buffers;
    if (buffers.length) this.open(buffers[(buffers.indexOf(this.#buffer) + 1) % buffers.length].path);
  }

  /** The line is one of the graded text, and counts from 1. */
  goTo(path, line) {
    const buffer = this.#files.find(path);
    if (!buffer) return;
    this.open(path);
    this.#editor.goTo(buffer.lineFinder(this.#graded(path)?.text ?? buffer.text)(Math.max(0, line - 1)));
  }

  goToFinding(step) {
    const notes = this.#view.graded.flatMap(file => file.notes.map(note => ({ ...note, path: file.path })));
    if (!notes.length) return;
    this.#finding = (Math.max(this.#finding + step, -1) + notes.length) % notes.length;
    const note = notes[this.#finding];
    side.showFinding(note.finding);
    this.goTo(note.path, note.line);
    $('announcer').textContent = `${note.label}: ${note.text}`;
  }

  async save() {
    const outcomes = await this.#files.save();
    outcomes.forEach(outcome => toast(outcome.note, outcome.done ? '' : 'bad'));
    const refused = outcomes.find(outcome => !outcome.done && !outcome.note);
    if (!outcomes.length || outcomes.some(outcome => outcome.done)) this.awaitGrade();
    // After a save that went through, the server's news brings the next view.
    if (refused) {
      await this.#refresh();
      this.open(refused.path);
      await this.resolve();
    }
  }

  async resolve() {
    const files = this.#files;
    const buffer = this.#buffer.inConflict ? this.#buffer : files.buffers.find(each => each.inConflict);
    if (!buffer) return;
    const shown = buffer.disk.version;
    let overtaken = false;
    await dialogs.compareVersions(buffer, async choice => {
      if (choice === 'disk') {
        toast(await files.discard(buffer));
      } else {
        const outcome = await files.saveOver(buffer, shown);
        if (!outcome.done && outcome.note) throw new Error(outcome.note);
        overtaken = !outcome.done;
        toast(overtaken ? 'The file changed once more, so nothing was saved.' : outcome.note);
        if (outcome.done) this.awaitGrade();
      }
      await this.#refresh();
    });
    if (overtaken) await this.resolve();
    else this.edit();
  }

  async hint() {
    await inTurn(() => ask('hint', { kata: this.#files.kata }));
    await this.#refresh();
    [...$('hints').querySelectorAll('.hint')].at(-1)?.focus();
  }

  async add() {
    let path = '';
    await dialogs.askForAFile(async (name, test) => {
      path = await this.#files.add(name, test);
      await this.#refresh();
      this.open(path);
    });
    if (path) this.#editor.goTo(this.#buffer.doc.lastLine() - 2);
  }

  remove() {
    const files = this.#files;
    const buffer = this.#buffer;
    return dialogs.confirm({
      title: `Remove ${fileName(buffer.path)}?`,
      explanation: 'A copy of it goes to .stepwise/backups.',
      verb: 'Remove',
    }, async () => {
      toast(await files.remove(buffer));
      await this.#refresh();
    });
  }

  reset() {
    const files = this.#files;
    return dialogs.confirm({
      title: 'Start this kata again?',
      explanation: 'Its code and tests go back to how they were handed out, and its score and hints start again. '
        + 'A copy of your work, saved or not, goes to .stepwise/backups.',
      verb: 'Start again',
    }, async () => {
      toast(await files.reset());
      await this.#refresh();
      side.showPane('task');
    });
  }

  #filesOf(kata) {
    return Files.of(kata, () => {
      if (this.#files) this.#render();
      this.#changed();
    });
  }

  #graded(path) {
    return this.#view.graded.find(file => file.path === path);
  }

  /** A lesson that is being read stays in front, unless the kata is passed. */
  #present() {
    this.#awaited = false;
    const reading = side.shownPane() === 'lessons' && !$('open-lesson').hidden;
    if (!reading || this.#view.status === 'passed') side.showPane('result');
    $('result').scrollTop = 0;
    const verdict = $('result').querySelector('.verdict h2, .blank p')?.textContent;
    $('announcer').textContent = `${$('dock').querySelector('.ring').ariaLabel}. ${verdict}`;
  }

  #render() {
    const buffer = this.#buffer;
    const buffers = this.#files.buffers;
    const conflict = buffers.find(each => each.inConflict);
    const unsaved = buffers.some(each => each.dirty);
    this.#editor.show(buffer);
    this.#renderTabs(buffers, buffer);
    $('conflict').hidden = !conflict;
    if (conflict) {
      const what = conflict.disk.version ? 'changed on' : 'was removed from';
      say($('conflict').firstChild, `${fileName(conflict.path)} ${what} the disk while you were editing it. Nothing is lost.`);
    }
    say($('file-problem'), buffer ? buffer.disk.problem : 'This kata has no files here. Start it again to get them back.');
    $('remove').hidden = !buffer?.disk.added || Boolean(buffer.disk.problem);
    $('form').textContent = buffer?.disk.form ?? '';
    const state = this.#view.grading ? 'grading' : unsaved ? 'unsaved' : 'saved';
    $('bench').dataset.state = state;
    $('bench').dataset.status = this.#view.status;
    $('state').textContent = { grading: 'Grading…', unsaved: 'Not saved yet', saved: 'Saved' }[state];
  }

  /** A tab is kept while its file is, so that it keeps the focus. */
  #renderTabs(buffers, shown) {
    const old = [...$('files').children];
    const tabs = buffers.map(buffer => {
      const tab = old.find(each => each.dataset.path === buffer.path)
        ?? element('button', '', fileName(buffer.path), element('span', 'count'), element('span', 'unseen', ', not saved'));
      Object.assign(tab, { type: 'button', role: 'tab', title: buffer.path, tabIndex: buffer === shown ? 0 : -1 });
      Object.assign(tab.dataset, { do: 'file', path: buffer.path });
      if (buffer === shown && tab.ariaSelected !== 'true') requestAnimationFrame(() => tab.scrollIntoView({ block: 'nearest' }));
      tab.ariaSelected = String(buffer === shown);
      tab.classList.toggle('dirty', buffer.dirty);
      tab.lastChild.hidden = !buffer.dirty;
      say(tab.firstElementChild, String(this.#graded(buffer.path)?.notes.length || ''));
      return tab;
    });
    if (tabs.length !== old.length || tabs.some((tab, i) => tab !== old[i])) $('files').replaceChildren(...tabs);
  }
}
