/**
 * A type or a trait, as the compiler prints it or the user writes it. Its `parts` stand between its `pieces`:
 * `HashMap<K, V>` has the pieces `HashMap<`, `, ` and `>`.
 */
export interface Type {
  /** All of it, paths included. `…` stands for what the compiler cut. */
  text: string;
  form: Form;
  /** Of a named type, `std::option::Option`. Otherwise empty. */
  path: string;
  /** The end of the path: `Option`, `u8`, `{integer}`. */
  name: string;
  /** Generic arguments, a referent, a tuple's members, a function's inputs and result, or the traits of a `dyn`. */
  parts: Type[];
  pieces: string[];
}

/** How a type starts, for each of its forms. A `hole` is not inferred, or is left out as common or as too long. */
const FORMS = [
  ["hole", /^(_|…)$/],
  ["reference", /^&/],
  ["pointer", /^\*/],
  ["tuple", /^\(/],
  ["anonymous", /^\{(?!integer\}|float\})|^\[[a-z ]+@/],
  ["list", /^\[/],
  ["dyn", /^dyn /],
  ["impl", /^impl /],
  ["lifetime", /^'/],
  ["function", /^(for<.*> ?)?(unsafe )?(extern "\w+" )?fn\(/],
  ["binding", /^\w+ = /],
  ["named", /^(::)?[\p{ID_Continue}{]/u],
] as const;

export type Form = (typeof FORMS)[number][0] | "other";

const DEEPEST = 48;
const TOKEN =
  /\{(?:[^{}]|\{[^{}]*\})*\}|\[(?:closure|generator|async \w+)@[^\]]*\]|for<[^<>]*> ?| (?:->|=|\+) |[,;]\s*|&(?:'\w+ )?(?:mut )?|\*(?:const|mut) |(?:dyn|impl) |[\p{ID_Continue}:']+|[^]/gu;
const OPENS = /^[<([]$/;
const CLOSES = /^[>)\]]$/;
const SEPARATES = /^[,;]/;
const LEADS_A_PART = /^(?:[&,;]|\*\w|(?:dyn|impl| ->| =| \+) $)/;
/** What follows the signature of a function that has a name: `fn() -> u8 {main}`. */
const FUNCTION_NAME = /^\{(?!integer\}|float\})[^@]*$/;

/** Any text gives a type with that text. */
export function parseType(text: string): Type {
  const tokens = text.replaceAll("...", "…").match(TOKEN) ?? [];
  let at = 0;

  function parse(depth: number): Type {
    const [pieces, parts] = [[] as string[], [] as Type[]];
    const hasBounds = /^(dyn|impl) $/.test(tokens[at] ?? "");
    let [piece, open] = ["", 0];
    for (let token = tokens[at]; token !== undefined; token = tokens[at]) {
      const isOwnersName = token === " " && FUNCTION_NAME.test(tokens[at + 1] ?? "");
      const ends = SEPARATES.test(token) || CLOSES.test(token) || isOwnersName || (token === " + " && !hasBounds);
      if (ends && depth > 0 && open === 0) break;
      piece += token;
      at++;
      if (OPENS.test(token)) open++;
      if (CLOSES.test(token) && open > 0) open--;
      if ((OPENS.test(token) || LEADS_A_PART.test(token)) && !CLOSES.test(tokens[at] ?? ")") && depth < DEEPEST) {
        pieces.push(piece);
        parts.push(parse(depth + 1));
        piece = "";
      }
    }
    return typeOf([...pieces, piece], parts);
  }

  return parse(0);
}

export function typeOf(pieces: string[], parts: Type[]): Type {
  const text = pieces.map((piece, at) => piece + (parts[at]?.text ?? "")).join("");
  const head = pieces[0] ?? "";
  // In `&(dyn A + B)`, the parentheses make no tuple.
  const isGrouped = pieces.join("") === "()" && parts[0] !== undefined;
  const form = isGrouped ? parts[0]?.form : FORMS.find(([, start]) => start.test(head))?.[0];
  const path = form === "named" ? head.replace(/^for<.*> ?|(::)?[<(]$/g, "") : "";
  return { text, form: form ?? "other", path, name: path.split("::").at(-1) ?? "", parts, pieces };
}

/** `type` with its holes filled from another print of the same type. */
export function filledFrom(type: Type, other: Type | undefined): Type {
  if (!other || other.form === "hole") return type;
  if (type.form === "hole") return other;
  if (outlineOf(type) !== outlineOf(other)) return type;
  return typeOf(
    type.pieces,
    type.parts.map((part, at) => filledFrom(part, other.parts[at])),
  );
}

/** A piece without what one print of a type has and another leaves out: paths, lifetimes and a function's name. */
export function essenceOf(piece: string): string {
  return piece.replace(/(?<![\w:])(?:[a-z_]\w*::)+(?=[A-Z])|for<[^<>]*> ?|^'\w+$|(?<=&)'\w+ | \{[^@]*$/g, "");
}

/** Equal for types that differ only in their parts and in what `essenceOf` leaves out. */
export function outlineOf({ pieces }: Type): string {
  return pieces.map(essenceOf).join("\n");
}
