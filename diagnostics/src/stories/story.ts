import type { Span } from "../compiler/problem";

/**
 * Sentences in a story are plain text in which backticks enclose code.
 * `Place` is a span in the core, and an editor location in the protocol.
 */
export type Story<Place = Span> = OwnershipStory<Place> | TypeStory<Place> | TraitStory<Place>;

export interface OwnershipStory<Place = Span> {
  kind: "ownership";
  /** One or two sentences with the user's own names. */
  summary: string;
  /** In the order in which they happen, which in a loop is not the order of the lines. */
  steps: Step<Place>[];
  lanes: Lane[];
  /** The guide to other designs, where no small edit can work. */
  guide?: string;
}

export interface Step<Place = Span> {
  text: string;
  event: "declare" | "assign" | "move" | "borrow" | "borrowMut" | "use" | "drop" | "escape" | "context";
  /** The step that the compiler rejects. */
  conflict: boolean;
  /** An index into `lanes`. */
  lane: number;
  place: Place;
}

/** A value or a borrow, alive from one step to another (indexes into `steps`). */
export interface Lane {
  name: string;
  kind: "value" | "shared" | "mutable";
  /** A borrow that neither the compiler nor the code shows to be shared or mutable. Call it just a borrow. */
  kindUnknown?: boolean;
  from: number;
  to: number;
}

export interface TypeStory<Place = Span> {
  kind: "types";
  summary: string;
  /** The two types, cut at the same places: shown one above the other, the parts line up. */
  parts: TypePart[];
  /** The code that has the wrong type. Among several wrong arguments, it is not the problem's own span. */
  mismatch?: Place;
  /** Where the expectation came from. */
  origin: { text: string; place: Place } | null;
}

export interface TypePart {
  expected: string;
  found: string;
  differs: boolean;
  /** The common text that `…` stands for, when this part is folded. */
  folded?: string;
}

export interface TraitStory<Place = Span> {
  kind: "traits";
  summary: string;
  /** From the bound that the user hit to the type that lacks the trait. */
  chain: { text: string; place: Place | null }[];
  /** Types that do have the trait, as the compiler lists them. */
  implementors: string[];
  /** How many more the compiler left out. */
  moreImplementors: number;
}
