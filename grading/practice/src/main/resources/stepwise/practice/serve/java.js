// What the editor knows of Java: its colours, and the names that it completes.

import { element } from './dom.js';

const stock = CodeMirror.resolveMode('text/x-java');
const setOf = words => Object.fromEntries(words.split(' ').map(word => [word, true]));
const PRIMITIVES = 'boolean byte char double float int long short void var';

/** CodeMirror's mode, with the words that Java has gained since. Every class is coloured as a type. */
export const JAVA = {
  ...stock,
  keywords: { ...stock.keywords, ...setOf(`record sealed permits yield ${PRIMITIVES}`) },
  types: word => /^[A-Z](?:\d?|\w*[a-z]\w*)$/.test(word),
  defKeywords: {},
  typeFirstDefinitions: false,
};

const IMPORTS = {
  'java.math': 'BigDecimal BigInteger RoundingMode',
  'java.time': 'Duration Instant LocalDate',
  'java.util': `AbstractCollection AbstractList AbstractMap AbstractSet ArrayDeque ArrayList Arrays BitSet Collection
    Collections Comparator ConcurrentModificationException Deque EnumMap EnumSet HashMap HashSet IdentityHashMap Iterator
    LinkedHashMap LinkedHashSet LinkedList List ListIterator Locale Map NavigableMap NavigableSet NoSuchElementException
    Objects Optional OptionalDouble OptionalInt OptionalLong PriorityQueue Queue Random RandomAccess Set SortedMap SortedSet
    Spliterator Spliterators StringJoiner TreeMap TreeSet`,
  'java.util.function': `BiConsumer BiFunction BinaryOperator BiPredicate Consumer Function IntFunction IntPredicate
    Predicate Supplier ToDoubleFunction ToIntFunction ToLongFunction UnaryOperator`,
  'java.util.stream': 'Collector Collectors IntStream LongStream Stream StreamSupport',
  'org.junit.jupiter.api': 'BeforeEach Test',
  'static org.junit.jupiter.api.Assertions': `assertArrayEquals assertEquals assertFalse assertNotEquals assertNotSame
    assertNull assertSame assertThrows assertTrue`,
  '': `ArithmeticException Character Comparable Double IllegalArgumentException IllegalStateException
    IndexOutOfBoundsException Integer Iterable Long Math NullPointerException Object Override String StringBuilder
    UnsupportedOperationException`,
};

const KNOWN = Object.entries(IMPORTS).flatMap(([home, names]) => names.split(/\s+/).map(name => ({ name, home })));

/** Completes a known name and imports it, or any word of these texts. */
export function completions(editor, texts) {
  const cursor = editor.getCursor();
  const typed = /[\p{L}\p{N}_$]*$/u.exec(editor.getLine(cursor.line).slice(0, cursor.ch))[0];
  const from = CodeMirror.Pos(cursor.line, cursor.ch - typed.length);
  const words = new Set(texts.flatMap(text => text.match(/[\p{L}_$][\p{L}\p{N}_$]{2,}/gu) ?? []));
  KNOWN.forEach(({ name }) => words.delete(name));
  words.delete(typed);
  const list = [...KNOWN, ...[...words].map(name => ({ name, home: '' }))]
    .filter(({ name }) => name.startsWith(typed))
    .sort((a, b) => a.name.length - b.name.length || a.name.localeCompare(b.name))
    .slice(0, 40)
    .map(({ name, home }) => ({
      text: name,
      render: item => item.append(name, element('small', '', home.replace(/^static .*\./, ''))),
      hint: () => editor.operation(() => {
        editor.replaceRange(name, from, cursor, 'complete');
        if (home) addImport(editor, home, name);
      }),
    }));
  return { list, from, to: cursor };
}

function addImport(editor, home, name) {
  const lines = editor.getValue().split('\n');
  const wanted = `import ${home}.${name};`;
  const isImport = line => line.startsWith('import ');
  if (lines.some(line => isImport(line) && (line.includes(`.${name};`) || line.includes(`${home}.*`)))) return;
  const isAlike = line => isImport(line) && line.startsWith('import static') === home.startsWith('static');
  const after = lines.findLastIndex(line => isAlike(line) && line < wanted);
  const first = lines.findIndex(isAlike);
  const head = lines.findLastIndex(line => line.startsWith('package ') || (isImport(line) && !home.startsWith('static')));
  const insert = (text, line) => editor.replaceRange(text, CodeMirror.Pos(line, 0), null, 'complete');
  if (after >= 0 || first >= 0) insert(`${wanted}\n`, after >= 0 ? after + 1 : first);
  else insert(head < 0 ? `${wanted}\n\n` : `\n${wanted}\n`, head + 1);
}

/** The coloured pieces of each line. */
function coloured(source) {
  const lines = [[]];
  CodeMirror.runMode(source, JAVA, (text, style) => {
    if (text === '\n') lines.push([]);
    else lines.at(-1).push(style ? element('span', `cm-${style}`, text) : text);
  });
  return lines;
}

/** Colours the Java in rendered Markdown, and in each column of a comparison. */
export function colourCode(root) {
  for (const code of root.querySelectorAll('pre > code.language-java')) {
    code.replaceChildren(...coloured(code.textContent.trimEnd()).map(line => element('span', 'statement', ...line, '\n')));
  }
  for (const table of root.querySelectorAll('table.pair')) {
    for (const column of ['first', 'last']) {
      const cells = [...table.querySelectorAll(`td:${column}-child > code`)];
      const lines = coloured(cells.map(cell => cell.textContent).join('\n'));
      cells.forEach((cell, i) => cell.replaceChildren(...lines[i]));
    }
  }
  // What scrolls sideways has to be within reach of the keyboard.
  root.querySelectorAll('.prose pre:not(:has(.statement)), .prose table').forEach(wide => { wide.tabIndex = 0; });
}
