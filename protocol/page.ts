import type { Location, Position } from "vscode-languageserver-protocol";
import type { Standing, Verdict } from "../diagnostics/src/fixes/fix";
import type { Story } from "../diagnostics/src/stories/story";

export type { Lane, OwnershipStory, Step, TraitStory, TypePart, TypeStory } from "../diagnostics/src/stories/story";

/** The problem at this place. Once it is gone, the page falls back to `code`. */
export interface ProblemTarget {
  kind: "problem";
  uri: string;
  position: Position;
  code: string | null;
  id?: string;
}

/** What the panel shows. It is plain data, so it can be kept in history and across a reload. */
export type PageTarget =
  /** A code, a lint, or the id of a guide for an error that has no code. */
  | { kind: "entry"; code: string }
  | ProblemTarget
  /** Compiler output that the user pasted or selected. */
  | { kind: "output"; text: string };

/**
 * Unless a field is named `markdown`, its text is plain, with backticks around code.
 * All of it may come from the user's files, and must stay text.
 */
export interface Page {
  /** Give this back to refresh the page: it follows the problem as the text moves. */
  target: PageTarget;
  /** `E0382`, a lint's name, or null. */
  code: string | null;
  title: string;
  /** Shown first: an unknown code, a problem that is gone, output that was cut. */
  notice?: string;
  /** The compiler has come as far as it did before, and no longer reports the target's problem. */
  isFixed?: boolean;
  /** The notice asks for `errata/check`, which nothing else will start. */
  offersCheck?: boolean;
  problem?: ProblemView;
  /** Pages to go on to: the nearest codes, the next error, or the errors found in pasted output. */
  links: PageLink[];
  guide?: GuideView;
  explanation?: ExplanationView;
}

export interface PageLink {
  label: string;
  description: string;
  target: PageTarget;
}

export type StoryView = Story<Location>;

export interface ProblemView {
  level: "error" | "warning";
  message: string;
  location: Location;
  labels: { text: string; primary: boolean; location: Location }[];
  notes: string[];
  /** The user's lines under and around every label and story place, in order, by file. */
  excerpts: Excerpt[];
  story?: StoryView;
  /** Set where the problem comes from a change of the user's, or shares its cause with others. */
  cause?: CauseView;
  /** Best first. Fixes that failed their trial are left out. */
  fixes: FixView[];
  /** True while trials for this problem are waiting or running. */
  trying: boolean;
}

export interface CauseView {
  sentence: string;
  /** The definition that the sentence speaks of. */
  origin?: Location;
  /** `name` is the path from the project's root, and `text` the line. */
  places: { name: string; location: Location; text: string }[];
  /** The sentence says all that the story's summary does. */
  isWhole?: boolean;
  /** How many more there are. */
  morePlaces: number;
}

export interface TestsView {
  outcome: "passed" | "failed" | "not run";
  /** "41 tests pass", "no test ran", or which tests fail. */
  text: string;
}

export interface Excerpt {
  uri: string;
  /** The path from the project's root. */
  name: string;
  /** `line` is from 0. Where it jumps, lines are left out. */
  lines: { line: number; text: string }[];
}

export interface FixView {
  id: string;
  title: string;
  cost: string;
  verdict: Verdict;
  /** The verdict in words: "compiles", "then shows E0502". Empty when untried. */
  verdictText: string;
  standing: Standing;
  /** For a guess, what to check. */
  doubt?: string;
  /** A sentence, where a trial was wanted and cannot run: it needs consent, or a network. */
  whyUntried?: string;
  scaffold: boolean;
  /** A unified diff. */
  diff: string;
  /** How many changed stretches `diff` leaves out. `errata/fixPreview` has them all. */
  moreChanges?: number;
  /** Set once `errata/testFix` has run. */
  tests?: TestsView;
}

export type Block = { kind: "prose"; markdown: string } | ExampleBlock;

export interface ExampleBlock {
  kind: "example";
  /** Hidden lines included. */
  source: string;
  /** Lines of `source`, from 0. */
  hiddenLines: number[];
  expect: "fail" | "pass" | "ignore";
  codes: string[];
  edition?: string;
  /** On a lint's page, the example that sets it off. */
  warns?: true;
  /** Why Check may not give the promised result here: "Needs a nightly compiler." */
  caveat?: string;
}

export interface GuideView {
  summary: string;
  /** The cause that matches the user's message comes first. */
  causes: { title: string; matches: boolean; blocks: Block[] }[];
  reading: { title: string; url: string }[];
}

export interface ExplanationView {
  status: "active" | "retired" | "unexplained" | "removed";
  /** Where the text came from: "rustc 1.95.0, this project's toolchain". */
  origin: string;
  blocks: Block[];
}
