import type { Gate } from "./gate";

export type ItemKind =
  | "module"
  /** A struct, an enum, a union or an alias. */
  | "type"
  | "trait"
  | "function"
  | "constant"
  | "macro"
  | "derive"
  | "attribute"
  /** A method, constant, variant or field of `owner`. */
  | "member"
  /** Of the trait `name`, for the type `owner`. */
  | "impl"
  | "use"
  | "glob"
  /** A call of a macro whose expansion is not known, behind a feature. */
  | "macro-call";

/** Something that a crate's source declares. It is plain data, with no field that says nothing, so it caches small. */
export interface Item {
  kind: ItemKind;
  name: string;
  /** `sync::mpsc`; empty at the root. */
  module: string;
  /** The place of its name, in one of the outline's files. */
  file: number;
  at: number;
  /** With the gates of everything around it. */
  gate?: Gate;
  /** The features that its documentation names, where they are not the gate's. */
  advertised?: string[];
  isPrivate?: true;
  isHidden?: true;
  /** The type or trait of a member. For an `impl` its type, or `*` where any type with the `bounds` has the trait. */
  owner?: string;
  /** For a `use` or a glob, the path that it brings. For an alias, the name of the type behind it. */
  target?: string;
  /** For an `impl`, the traits that it asks of its parameters. */
  bounds?: string[];
  /** A derive's helper attributes, a trait's attribute macros, the arguments of an `impl`'s trait, or a macro call's names. */
  words?: string[];
  /** Its note, which may be empty. */
  deprecated?: string;
  aliases?: string[];
}

/** What one version of a crate declares, under any features. */
export interface Outline {
  /** From the package's folder, with forward slashes. */
  files: string[];
  /** The first steps of its public imports, among which are the crates that it re-exports. */
  importRoots: string[];
  /** Every name, alias and word in its items, with a space on each side. It answers most questions without them. */
  names: string;
  items(): Item[];
}
