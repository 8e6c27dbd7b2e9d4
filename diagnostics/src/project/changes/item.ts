import type { Span } from "../../compiler/problem";
import type { Module } from "./modules";

export type ItemKind =
  | "function"
  | "struct"
  | "enum"
  | "variant"
  | "trait"
  | "type"
  | "constant"
  | "module"
  | "macro"
  | "impl"
  | "field"
  | "parameter";

/** A definition, as plain data. Types are written on one line. */
export interface Item {
  kind: ItemKind;
  /** An `impl` has its type's name, and a tuple's field its number. */
  name: string;
  nameAt: Span;
  /** Without its attributes. */
  at: Span;
  /** A function without its body; all of anything else. */
  headerAt: Span;
  module: Module;
  owner?: Item;
  visibility: string;
  attributes: string[];
  /** The words of its documentation. */
  docs: string[];
  /** Its tokens after the name. */
  content: string[];
  /** A function's tokens after the signature. */
  body: string[];
  /** A function's parameters without the receiver, or the fields of a struct or a variant. */
  slots: Item[];
  shape: "tuple" | "named" | "unit";
  /** That of a field, a parameter, a constant or an alias; a function's result; the whole type of an `impl`. */
  type: string;
  /** The trait of an `impl`. */
  trait?: string;
  receiver?: string;
  isAsync: boolean;
  /** Each parameter as it is declared: `'a`, `T: Clone`. */
  generics: string[];
}

export function isType({ kind }: Item): boolean {
  return kind === "struct" || kind === "enum" || kind === "type";
}

/** Whether it is reached through a type or a trait, and not through a module. */
export function isMember({ owner, kind }: Item): boolean {
  return kind !== "parameter" && owner !== undefined && owner.kind !== "function";
}

/** `Date::month`, `parse`. */
export function fullNameOf(item: Item): string {
  return isMember(item) && item.owner ? `${fullNameOf(item.owner)}::${item.name}` : item.name;
}

/** The name of the trait that declares the item, or that it implements an item of. */
export function traitOf({ owner }: Item): string | undefined {
  if (owner?.kind === "trait") return owner.name;
  return owner?.trait?.replace(/<.*/s, "").split("::").at(-1);
}

/** Its `cfg` attributes. */
export function conditionOf(item: Item | undefined): string {
  return item?.attributes.filter((text) => text.startsWith("#[cfg(")).join() ?? "";
}

export function isTest({ attributes }: Item): boolean {
  return attributes.some((text) => /^#\[[\w:]*(test|bench)\b/.test(text));
}

/** `T` for `T: Clone`, `N` for `const N: usize`. */
export function genericName(declaration: string): string {
  return /^(?:const )?('?\w+)/.exec(declaration)?.[1] ?? "";
}
