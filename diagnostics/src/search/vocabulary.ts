function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** Words that say nothing about which error is meant. */
export const FILLER = words(`
  a an the this that these those it its is are was were be been being am has have had do does did of to by at on
  and or but so as i my me we you your s there here which what why how when error errors rust rustc compiler
  example erroneous code please can could will would get got says
`);

/** What keeps its meaning between backticks. Any other name there is likely to be the user's. */
export const RUST_WORDS = words(`
  async await box break const continue crate dyn else enum extern fn for if impl let loop macro_rules match mod move
  mut pub ref return self Self static struct super trait type union unsafe use where while yield default main
  'static '_ _ ? * & ! @ + .. ..= ... #[ derive repr cfg feature inline link packed transparent align
  bool char str Box Clone Copy Debug Default Deref Display Drop drop Fn FnMut FnOnce From Future Iterator Option
  PartialEq Result Send Sized Sync Rc Arc String Vec
`);

/** Messages abbreviate what explanations spell out, and people use either. */
export const SPELLED_OUT: ReadonlyMap<string, string> = new Map(
  Object.entries({
    cannot: "not",
    cant: "not",
    doesnt: "not",
    no: "not",
    fn: "function",
    func: "function",
    impl: "implementation",
    impls: "implementation",
    mod: "module",
    mut: "mutable",
    pub: "public",
    ref: "reference",
    const: "constant",
    consts: "constant",
    arg: "argument",
    args: "argument",
    param: "parameter",
    params: "parameter",
    var: "variable",
    vec: "vector",
    structure: "struct",
    repr: "representation",
    extern: "external",
    asynchronous: "async",
    deref: "dereference",
    dereferenced: "dereference",
    permitted: "allowed",
    defined: "definition",
    declared: "declaration",
    bang: "exclamation",
    initialise: "initialize",
    initialised: "initialize",
    initialising: "initialize",
    uninitialised: "uninitialized",
    mutably: "mutable",
    found: "find",
    given: "give",
    gave: "give",
    "#[": "attribute",
  }),
);

/** Words that are near in meaning. A query for one also finds the others, with less weight. */
export const RELATED: readonly (readonly string[])[] = `
  destructor drop
  unstable experimental nightly
  duplicate multiple twice already conflicting once
  find unresolved undefined undeclared unknown nonexistent exist resolve unrecognized
  missing forgot lacks without omitted
  invalid incorrect wrong malformed incompatible mismatched
  method function
  parameter argument
  definition declaration
  variable binding
  name identifier
  explicit manual
  ambiguous unambiguously infer
  import use
  never unused
  unneeded needless unnecessary redundant useless
  modify change mutate assign reassign update
  consume move ownership
  private visibility public
  overflow maximum exceed
  field member
  list vector array
  number integer numeric
  call invoke
  create construct initialize instantiate
  recursive itself cycle circular
  require need must
  allowed supported forbidden
  std standard
  foreign external
  convert cast
  destroyed freed dropped
`
  .trim()
  .split("\n")
  .map((line) => [...words(line)]);
