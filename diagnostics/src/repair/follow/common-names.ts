/** Names that the standard library has too, so that a use of one says little about whose it is. */
const COMMON = new Set(
  `abs add all and any append args array ascii borrow boxed buf buffer build builder bytes capacity cast cell chain char
  chars chunks clamp clear clone close cmp collect collections concat connect contains convert copy count create cursor
  dedup default depth deref display div done drain drop empty end entries entry enumerate env eq error expect extend fail
  ffi field file fill filter find finish first flatten floor flush fmt fold format from fs get hash id index inner insert
  io item iter join key keys kind last len line lines list load lock map matches max mem merge metadata min mul name ne neg
  net new next nth num offset ok once open ops option or parent parse path peek pop pos position pow prefix print process
  ptr push range read remove repeat replace reserve reset resize result retain rev reverse round scan seek send set size
  skip slice sort source span split start status stdin store str string sub sum swap sync take text thread time trim
  truncate try union unwrap update value values vec width windows write zip
  Box Builder Bytes Chars Command Context Cow Cursor Debug Default Display Drain Duration Empty Entry Err Error ErrorKind
  File Formatter Hash Hasher Index IntoIter Item Iter IterMut Iterator Keys Lines None Occupied Ok Option Ordering Other
  Output Path Pattern Range Read Ref RefMut Result Some Split String Target Vacant Values Vec Write MAX MIN BITS`.split(
    /\s+/,
  ),
);

const COMMON_FORM =
  /^((as|to|into|from|is|try)_(mut|ref|str|string|bytes|slice|vec|owned|ptr|mut_ptr|mut_slice|iter|inner|empty|some|none|ok|err|from|into|[iuf]\d+)|(get|iter|values|last|first|borrow)_mut|contains_key|(starts|ends)_with|with_capacity|next_back|size_hint|(push|write)_(str|all|char|fmt)|split_(at|off)|shrink_to_fit|(push|pop)_(front|back)|swap_remove|partial_cmp|sort_by\w*)$/;

export function isCommonName(name: string): boolean {
  return COMMON.has(name) || COMMON_FORM.test(name) || name.length === 1;
}
