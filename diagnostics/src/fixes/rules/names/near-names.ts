/** Names of the standard library that a file may misspell without using them anywhere else. */
const STANDARD_NAMES = `std core collections string sync thread process iter convert error cell boxed time path
  self Self super crate true false main String Vec Option Some None Result Box HashMap HashSet BTreeMap VecDeque
  Debug Display Clone Copy Default PartialEq PartialOrd Hash Iterator Item From Into Error Formatter Output Target
  bool char usize isize println print eprintln format write writeln panic assert assert_eq derive allow test
  from into clone unwrap expect to_string to_owned push push_str insert remove contains iter_mut into_iter next collect
  filter enumerate chars lines parse trim split is_empty spawn join lock borrow borrow_mut drop clippy rustdoc`.split(
  /\s+/,
);

const LONGEST_NAME = 80;

/** The fewest letters to add, drop, change or swap to turn one word into the other. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (twoBack[j - 2] ?? Infinity) + 1 : Infinity;
      const changed = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min((previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, changed, swapped));
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

export function isStandardName(name: string): boolean {
  return STANDARD_NAMES.includes(name);
}

/** The words that `name` may be a slip for, nearest first, then the most used. Case counts for less than a letter. */
export function nearNames(name: string, words: Iterable<string>, count: (word: string) => number): string[] {
  const folded = (word: string): string => word.toLowerCase().replaceAll("_", "");
  // Short names that differ by a letter, like `x1` and `x2`, are different names.
  const allowed = [3, 8].filter((length) => name.length >= length).length;
  if (name.length > LONGEST_NAME) return [];
  return [...new Set([...words, ...STANDARD_NAMES])]
    .filter((word) => word !== name && Math.abs(word.length - name.length) <= 3)
    .filter((word) => word.replace(/\d+$/, "") !== name.replace(/\d+$/, "") || !/\d$/.test(word) || !/\d$/.test(name))
    .map((word) => ({ word, distance: folded(word) === folded(name) ? 0.5 : editDistance(name, word) }))
    .filter(({ distance }) => distance <= Math.max(allowed, 0.5))
    .sort((a, b) => a.distance - b.distance || count(b.word) - count(a.word) || b.word.length - a.word.length)
    .map(({ word }) => word);
}
