// The open files of one kata, and the changes to them. Each change waits its turn.

import { Buffer } from './buffer.js';
import { toast } from './dom.js';
import * as outbox from './outbox.js';
import { ask, inTurn } from './server.js';

/** By kata, so that Undo still works after a look at another. */
const opened = new Map();

const everyBuffer = () => [...opened.values()].flatMap(files => files.buffers);

addEventListener('pagehide', () => everyBuffer().forEach(buffer => buffer.hold()));
addEventListener('beforeunload', leaving => {
  everyBuffer().forEach(buffer => buffer.hold());
  if (isAnyAtRisk()) leaving.preventDefault();
});

export const isAnyAtRisk = () => everyBuffer().some(buffer => buffer.atRisk);

/** Hands the server what was typed while none could be reached, in this tab or in another. Call it in turn. */
export async function deliverOutbox() {
  for (const draft of outbox.allWaiting()) {
    // One that is refused stays with the browser, and shows when its file is opened.
    await ask('draft', draft).then(({ note }) => {
      outbox.release(draft);
      toast(note);
    }, () => {});
  }
}

export class Files {
  buffers = [];
  #changed;

  static of(kata, changed) {
    if (!opened.has(kata)) opened.set(kata, new Files(kata, changed));
    return opened.get(kata);
  }

  constructor(kata, changed) {
    this.kata = kata;
    this.#changed = changed;
  }

  find(path) {
    return this.buffers.find(buffer => buffer.path === path);
  }

  /** Takes in the files as the server has them now. */
  reconcile(files) {
    const typedIn = this.buffers.filter(buffer => buffer.dirty && !files.some(file => file.path === buffer.path));
    const gone = typedIn.map(buffer => ({ ...buffer.disk, text: '', version: '', problem: '', draft: null }));
    typedIn.forEach(buffer => { buffer.unsent = true; });
    this.buffers = [...files, ...gone].map(file => {
      const known = this.find(file.path);
      known?.reconcile(file);
      return known ?? new Buffer(this.kata, file, this.#changed);
    });
  }

  /** Call it in turn. */
  async sendDrafts() {
    for (const buffer of this.buffers) await buffer.send();
  }

  /** Saves what is changed, or else grades again. Returns an outcome for each file. */
  save() {
    return inTurn(async () => {
      const drafts = this.buffers.filter(buffer => buffer.dirty).map(buffer => buffer.draft);
      if (drafts.length) return this.#write(drafts, false);
      await ask('grade', { kata: this.kata });
      return [];
    });
  }

  /** Saves over the version that the learner was shown, and over no later one. */
  saveOver(buffer, version) {
    return inTurn(async () => (await this.#write([{ ...buffer.draft, base: version }], true))[0]);
  }

  discard(buffer) {
    return inTurn(async () => {
      const { note } = await ask('discard', buffer.draft);
      buffer.abandon();
      return note;
    });
  }

  async add(name, test) {
    return (await inTurn(() => ask('add', { kata: this.kata, name, test }))).path;
  }

  remove(buffer) {
    return this.#giveUp([buffer], 'remove', { path: buffer.path });
  }

  reset() {
    return this.#giveUp(this.buffers, 'reset', {});
  }

  /** The server gets all that was typed first, so that its copy is whole. */
  #giveUp(buffers, action, given) {
    return inTurn(async () => {
      await this.sendDrafts();
      const { note } = await ask(action, { kata: this.kata, ...given });
      buffers.forEach(buffer => buffer.abandon());
      return note;
    });
  }

  async #write(drafts, replacing) {
    const outcomes = await ask('save', { kata: this.kata, files: drafts, replacing });
    outcomes.forEach((outcome, i) => outcome.done && this.find(outcome.path).saved(drafts[i], outcome.version));
    return outcomes;
  }
}
