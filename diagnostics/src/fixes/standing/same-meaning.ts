/** Names that differ in how a value is held or reached, and not in what is done with it. */
const ALIKE = [
  "iter drain chars",
  "Rc Arc Box",
  "Cell RefCell Mutex RwLock",
  "borrow lock read write get",
  "Fn FnMut FnOnce fn",
  "str String string owned",
  "Path PathBuf",
  "Some Ok",
  "Option Result",
  "Copy Clone",
  "clone cloned copied owned vec",
  "ref mut deref str slice",
  "sort sort_by sort_by_key",
  "sort_unstable sort_unstable_by sort_unstable_by_key",
  "max max_by max_by_key",
  "min min_by min_by_key",
  "cmp partial_cmp total_cmp",
  "pow powi powf",
  "push push_str",
  "std core alloc",
  "crate super self Self",
].map((group) => group.split(" "));

/** `into_iter` and `iter_mut` are `iter`. */
function stemOf(name: string): string {
  return name.replace(/^(into|as|to)_|_mut$/g, "");
}

export function meanTheSame(a: string, b: string): boolean {
  const [one, other] = [stemOf(a), stemOf(b)];
  return one === other || ALIKE.some((group) => group.includes(one) && group.includes(other));
}

/** Calls and constructors that only lend, wrap or convert a value. The types decide whether one is needed. */
const PLUMBING =
  /^((into_)?iter(_mut)?|as_(ref|mut|deref|deref_mut|str|slice|mut_slice|path|bytes)|to_(string|owned|vec|path_buf)|clone|cloned|copied|into|from|collect|borrow(_mut)?|deref(_mut)?|by_ref|new|pin|Some|Ok|Box|Rc|Arc|String|Vec|vec|format|std|core|alloc|Self)$/;

export function isPlumbing(name: string): boolean {
  return PLUMBING.test(name);
}
