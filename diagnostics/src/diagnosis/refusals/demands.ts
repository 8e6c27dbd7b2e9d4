// What a library asks of a function's parts. Its `impl` for functions is written by a macro, so the index does not have it.
import type { Package } from "../../project/dependencies/package";
import { blanketBounds } from "../dependencies/features/by-impl";

export interface Demands {
  /** A parameter needs any one of these traits. */
  parameter: string[];
  result: string[];
}

const MARKERS = /^(Send|Sync|Sized|Unpin|Fn|FnMut|FnOnce|Future)$/;

/** @param libraries the user's dependencies */
export function demandsOf(libraries: readonly Package[], traits: readonly string[]): Demands {
  const behind = libraries.flatMap((library) => traits.flatMap((trait) => blanketBounds(library, trait)));
  const headers = libraries.flatMap((library) =>
    [...new Set([...traits, ...behind])].flatMap((trait) => macroHeaders(library, trait)),
  );
  const forFunctions = headers.filter((header) => /\bFn(Mut|Once)?\(/.test(header));
  return {
    parameter: distinctTraits(forFunctions.flatMap((header) => boundsOn(header, "\\$\\w+"))),
    result: distinctTraits(
      forFunctions.flatMap((header) => boundsOn(header, /\bOutput = (\w+)/.exec(header)?.[1] ?? "(?!)")),
    ),
  };
}

/** What the wrapper's `impl`s of these traits ask of the type inside it, if that is one trait. */
export function demandOnInner(
  libraries: readonly Package[],
  wrapper: string,
  traits: readonly string[],
): string | undefined {
  const impls = libraries.flatMap((library) => traits.flatMap((trait) => library.itemsNamed(trait)));
  const [only, other] = distinctTraits(
    impls.flatMap(({ kind, owner, bounds = [] }) => (kind === "impl" && owner === wrapper ? bounds : [])),
  );
  return other ? undefined : only;
}

/** The `impl`s of the trait that a macro writes in the trait's own file, up to their bodies. */
function macroHeaders(library: Package, trait: string): string[] {
  return library
    .itemsNamed(trait)
    .filter(({ kind }) => kind === "trait")
    .flatMap((item) => library.read(library.fileOf(item))?.match(/^\s*(unsafe )?impl\s*<[^{;]*\$[^{;]*/gm) ?? [])
    .filter((header) => new RegExp(`\\b${trait}\\b[^]*\\bfor\\s`).test(header));
}

function boundsOn(header: string, subject: string): string[] {
  const bounds = header.matchAll(new RegExp(`(?<![\\w$])${subject}\\s*:\\s*(?:\\$?\\w+::)*([A-Z]\\w*)`, "g"));
  return [...bounds].map(([, trait = ""]) => trait);
}

function distinctTraits(traits: readonly string[]): string[] {
  return [...new Set(traits)].filter((trait) => !MARKERS.test(trait));
}
