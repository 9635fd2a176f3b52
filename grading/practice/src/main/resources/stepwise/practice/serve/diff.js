// Which lines of two texts are the same.

const MOST_CELLS = 4_000_000;

/** Pairs of line indexes in order, by a longest common subsequence. A line that only one text has is paired with -1. */
export function align(left, right) {
  let start = 0;
  let end = 0;
  const shorter = Math.min(left.length, right.length);
  while (start < shorter && left[start] === right[start]) start++;
  while (end < shorter - start && left.at(-1 - end) === right.at(-1 - end)) end++;
  const rows = left.length - start - end;
  const columns = right.length - start - end;
  const same = (i, j) => left[start + i] === right[start + j];

  const searched = rows * columns <= MOST_CELLS;
  const common = Array.from({ length: searched ? rows + 1 : 0 }, () => new Uint16Array(columns + 1));
  for (let i = common.length - 2; i >= 0; i--) {
    for (let j = columns - 1; j >= 0; j--) {
      common[i][j] = same(i, j) ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }

  const pairs = Array.from({ length: start }, (_, i) => [i, i]);
  for (let i = 0, j = 0; i < rows || j < columns;) {
    if (i < rows && j < columns && same(i, j)) pairs.push([start + i++, start + j++]);
    else if (j === columns || (i < rows && (!searched || common[i + 1][j] >= common[i][j + 1]))) pairs.push([start + i++, -1]);
    else pairs.push([-1, start + j++]);
  }
  for (let i = end; i > 0; i--) pairs.push([left.length - i, right.length - i]);
  return pairs;
}

/** As `align`, but lines that replaced one another share a row. Each row is `{ left, right, changed }`. */
export function sideBySide(left, right) {
  const rows = [];
  let unmatched = [];
  for (const [i, j] of align(left, right)) {
    if (i < 0 && unmatched.length) {
      unmatched.shift().right = j;
    } else {
      rows.push({ left: i, right: j, changed: i < 0 || j < 0 });
      unmatched = j < 0 ? [...unmatched, rows.at(-1)] : [];
    }
  }
  return rows;
}
