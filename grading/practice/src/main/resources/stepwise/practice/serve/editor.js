// CodeMirror, set up for Java, with the findings on their lines.

import { $, element } from './dom.js';
import { completions } from './java.js';

const MOST_NOTES_ON_A_LINE = 3;
const LAYERS = ['wrap', 'background'];

export class Editor {
  #frame = $('editor');
  #view;
  /** For each document, the findings that it shows. */
  #shown = new WeakMap();

  /** `texts` gives the kata's sources, and `openFinding` takes the id of a finding. */
  constructor({ texts, openFinding }) {
    const modifier = CodeMirror.keyMap.default === CodeMirror.keyMap.macDefault ? 'Cmd' : 'Ctrl';
    this.openFinding = openFinding;
    this.#view = CodeMirror(this.#frame, {
      lineNumbers: true,
      lineWrapping: true,
      indentUnit: 4,
      matchBrackets: true,
      autoCloseBrackets: true,
      continueComments: { key: 'Enter', continueLineComment: false },
      styleActiveLine: true,
      screenReaderLabel: 'Java source. Escape leaves the editor.',
      extraKeys: {
        'Tab': view => view.execCommand(view.somethingSelected() ? 'indentMore' : 'insertSoftTab'),
        'Shift-Tab': 'indentLess',
        'Backspace': 'smartBackspace',
        'Esc': view => (view.listSelections().length > 1 ? view.execCommand('singleSelection') : this.#leave()),
        'Ctrl-Space': view => view.showHint({ hint: () => completions(view, texts()) }),
        'Alt-Up': 'swapLineUp',
        'Alt-Down': 'swapLineDown',
        [`${modifier}-/`]: 'toggleCommentIndented',
        [`${modifier}-D`]: 'selectNextOccurrence',
        [`${modifier}-F`]: 'findPersistent',
      },
    });
    document.querySelectorAll('[data-modifier]').forEach(key => { key.textContent = modifier; });
    this.#view.on('cursorActivity', () => this.#showPosition());
    this.#view.on('renderLine', (view, line, shown) => {
      // A wrapped line goes on under its own indent.
      const indent = `${CodeMirror.countColumn(line.text, null, view.getOption('tabSize')) + 4}ch`;
      shown.style.textIndent = `-${indent}`;
      shown.style.paddingLeft = `calc(${indent} + 8px)`;
    });
    this.#frame.addEventListener('keydown', press => {
      if (press.target === this.#frame && press.key === 'Enter') {
        press.preventDefault();
        this.focus();
      }
    });
    this.#frame.addEventListener('blur', () => { this.#view.getInputField().tabIndex = 0; });
    new ResizeObserver(() => this.#view.refresh()).observe(this.#frame);
  }

  /** With no buffer, it shows nothing. */
  show(buffer) {
    this.#view.setOption('readOnly', !buffer || Boolean(buffer.disk.problem));
    if (buffer?.doc === this.#view.getDoc()) return;
    this.#view.swapDoc(buffer?.doc ?? CodeMirror.Doc(''));
    this.#showPosition();
  }

  focus() {
    this.#view.focus();
  }

  /** The line counts from 0. */
  goTo(line) {
    this.#view.setCursor(line, Math.max(0, (this.#view.getLine(line) ?? '').search(/\S/)));
    this.#view.scrollIntoView(null, 120);
    this.focus();
  }

  /** Puts the findings of a graded file under their lines, wherever typing has moved those since. */
  annotate(buffer, graded) {
    const doc = buffer.doc;
    this.#view.operation(() => {
      for (const { widget, tone } of this.#shown.get(doc) ?? []) {
        if (doc.getLineNumber(widget.line) !== null) LAYERS.forEach(layer => doc.removeLineClass(widget.line, layer, tone));
        widget.clear();
      }
      const lineOf = graded?.notes.length ? buffer.lineFinder(graded.text) : null;
      const byLine = Map.groupBy(graded?.notes ?? [], note => (note.line > 0 ? lineOf(note.line - 1) : -1));
      this.#shown.set(doc, [...byLine].map(([line, notes]) => {
        const tone = line < 0 ? 'idle' : `found ${notes[0].tone}`;
        LAYERS.forEach(layer => doc.addLineClass(Math.max(0, line), layer, tone));
        return { tone, widget: doc.addLineWidget(Math.max(0, line), this.#notes(notes), { above: line < 0 }) };
      }));
    });
  }

  #notes(notes) {
    const shown = notes.slice(0, MOST_NOTES_ON_A_LINE).map(note => {
      const button = element('button', `remark ${note.tone}`, element('strong', '', note.label), ' ', note.text);
      button.tabIndex = -1;
      button.title = 'Show this finding in full';
      button.addEventListener('click', () => this.openFinding(note.finding));
      return button;
    });
    const more = notes.length - shown.length;
    return element('div', 'remarks', ...shown, ...(more ? [element('p', 'faint', `and ${more} more on this line`)] : []));
  }

  /** Tab indents inside the editor. From its frame, Tab and Shift-Tab go on to what lies beside it. */
  #leave() {
    this.#view.execCommand('clearSearch');
    this.#view.getInputField().tabIndex = -1;
    this.#frame.focus();
  }

  #showPosition() {
    const { line, ch } = this.#view.getCursor();
    $('position').textContent = `Line ${line + 1}, column ${ch + 1}`;
  }
}
