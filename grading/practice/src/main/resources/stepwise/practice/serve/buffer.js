// One file in the editor: its text here, its text on the disk, and whether the server knows what was typed.

import { sideBySide } from './diff.js';
import { toast } from './dom.js';
import { JAVA } from './java.js';
import * as outbox from './outbox.js';
import { ask, inTurn } from './server.js';

const DRAFT_DELAY = 250;

export class Buffer {
  /** The version on the disk that the text started from. */
  base = '';
  /** Whether there is typing that the server has not taken. */
  unsent = false;
  /** Whether even the browser could not keep it. */
  atRisk = false;
  #typedAt = 0;
  #takenAt = 0;
  #heldAt = 0;
  #timer = 0;
  #changed;

  constructor(kata, file, changed) {
    this.kata = kata;
    this.path = file.path;
    this.disk = file;
    this.base = file.version;
    this.doc = CodeMirror.Doc(file.text, JAVA);
    this.#changed = changed;
    CodeMirror.on(this.doc, 'change', (_, change) => change.origin === 'disk' || this.#typed());
    this.reconcile(file);
  }

  get text() {
    return this.doc.getValue();
  }

  get dirty() {
    return this.text !== this.disk.text;
  }

  get inConflict() {
    return this.dirty && !this.disk.problem && this.base !== this.disk.version;
  }

  get draft() {
    const { kata, path, base, text } = this;
    return { kata, path, base, text, at: this.#typedAt, continues: this.#takenAt };
  }

  /** Takes in the file as the server has it now. Typing that the server has not seen is never replaced. */
  reconcile(file) {
    const draftIsLost = this.dirty && !file.draft && (file.version === this.disk.version || file.problem);
    const held = outbox.waiting(this.path);
    const draft = held && !(file.draft?.at >= held.at) ? held : file.draft;
    this.disk = file;
    if (this.unsent || draftIsLost) {
      this.unsent = true;
    } else if (draft) {
      this.#adopt(draft.text, draft.base);
      this.#typedAt = this.#takenAt = Math.max(this.#typedAt, draft.at);
    } else {
      this.#adopt(file.text, file.version);
    }
    if (!this.dirty) this.base = file.version;
  }

  /** The server has written this draft as that version. */
  saved(draft, version) {
    this.base = version;
    this.disk = { ...this.disk, text: draft.text, version };
    this.#taken(draft);
  }

  /** Goes back to the disk's text. The server has a copy of the draft. */
  abandon() {
    this.#taken(this.draft);
    this.#adopt(this.disk.text, this.disk.version);
  }

  /** Sends what is unsent. Call it in turn. */
  async send() {
    if (!this.unsent) return;
    const draft = this.draft;
    try {
      toast((await ask('draft', draft)).note);
      this.#taken(draft);
    } catch (failure) {
      this.hold();
      throw failure;
    }
  }

  /** Leaves what is unsent with the browser. Only once: by now another tab may have delivered it, and gone on from it. */
  hold() {
    if (!this.unsent || this.#heldAt === this.#typedAt) return;
    this.atRisk = !outbox.hold(this.draft);
    if (!this.atRisk) this.#heldAt = this.#typedAt;
    this.#changed();
  }

  /** Where a line of an earlier text stands now. Both count from 0. */
  lineFinder(earlier) {
    const now = [];
    let last = 0;
    for (const row of sideBySide(earlier.split('\n'), this.text.split('\n'))) {
      last = row.right < 0 ? last : row.right;
      if (row.left >= 0) now[row.left] = last;
    }
    return line => now[line] ?? last;
  }

  #typed() {
    // Later than the draft that it continues, even if the clock was set back.
    this.#typedAt = Math.max(Date.now(), this.#typedAt + 1);
    this.unsent = true;
    this.#timer ||= setTimeout(() => {
      this.#timer = 0;
      // After a failure the browser holds the text, and the next change or refresh tries again.
      inTurn(() => this.send()).catch(() => {});
    }, DRAFT_DELAY);
    this.#changed();
  }

  #taken(draft) {
    outbox.release(draft);
    this.#takenAt = draft.at;
    if (draft.at === this.#typedAt) this.unsent = this.atRisk = false;
  }

  /** Replaces only what differs, so that the cursor and the findings stay where they are, and Undo brings it back. */
  #adopt(text, base) {
    const old = this.text;
    this.base = base;
    if (old === text) return;
    let start = 0;
    let end = 0;
    const shorter = Math.min(old.length, text.length);
    while (start < shorter && old[start] === text[start]) start++;
    while (end < shorter - start && old.at(-1 - end) === text.at(-1 - end)) end++;
    this.doc.replaceRange(
      text.slice(start, text.length - end), this.doc.posFromIndex(start), this.doc.posFromIndex(old.length - end), 'disk');
  }
}
