import type { Item } from "./item";
import type { Pair } from "./renames";

/** What the user did to a definition. One item can have several changes. */
export type Change = Pair & {
  /** No earlier version shows it, and `was` is made up from the errors. */
  isInferred?: true;
} & (
    | { kind: "renamed" }
    | { kind: "moved" }
    /** A function's parameters, or the fields of a struct or a variant. */
    | { kind: "parameters"; slots: SlotChange[]; dropped: Item[] }
    | { kind: "fields"; slots: SlotChange[]; dropped: Item[] }
    | { kind: "result"; from: Wrapper; to: Wrapper }
    | { kind: "generics"; added: NewGeneric[] }
    /** A variant or an item of a trait. `was` is its owner. */
    | { kind: "added" }
    /** `now` is the old item too. */
    | { kind: "removed" }
    /** A result, a constant or an alias has another type, for which there is no mechanical way. */
    | { kind: "retyped" }
  );

export type ChangeOf<K extends Change["kind"]> = Extract<Change, { kind: K }>;

/** A parameter or a field of the new code. */
export interface SlotChange {
  now: Item;
  /** Absent for a new one. */
  was?: Item;
  /** How its type changed. */
  passing: "same" | "borrowed" | "mutably borrowed" | "owned" | "retyped";
}

export type Wrapper = "Result" | "Option" | "none";

export interface NewGeneric {
  /** As it is declared. */
  declaration: string;
  /** What stood in its place: `u32`, `'static`. */
  was?: string;
}

/** What a recogniser knows of the other changes. */
export interface Surroundings {
  isSameWord(was: string, now: string): boolean;
  /** Whether two types are the same, but for lifetimes and for names that changed. */
  isSameType(was: string, now: string): boolean;
}

export type Recogniser = (pair: Pair, surroundings: Surroundings) => Change[];
