import { parseType, type Type } from "./type";

export function isReference(type: Type): boolean {
  return type.form === "reference";
}

export function isMutableReference(type: Type): boolean {
  return isReference(type) && type.pieces[0]?.endsWith("mut ") === true;
}

/** What borrows a value as this reference does: `&` or `&mut `. */
export function borrowMark(reference: Type): string {
  return isMutableReference(reference) ? "&mut " : "&";
}

/** Without its outermost `&` or `&mut`. */
export function referent(type: Type): Type {
  return (isReference(type) && type.parts[0]) || type;
}

export function withoutReferences(type: Type): Type {
  return referent(type) === type ? type : withoutReferences(referent(type));
}

export function referenceDepth(type: Type): number {
  return referent(type) === type ? 0 : 1 + referenceDepth(referent(type));
}

/** The parts that are types: `[str]` for `Cow<'_, str>`. */
export function argumentsOf(type: Type): Type[] {
  return type.parts.filter(({ form }) => form !== "lifetime");
}

/** The type, and every type in it. */
export function typesWithin(type: Type): Type[] {
  return [type, ...type.parts.flatMap(typesWithin)];
}

export function isInteger({ name }: Type): boolean {
  return /^(?:[iu](?:\d+|size)|\{integer\})$/.test(name);
}

export function isFloat({ name }: Type): boolean {
  return /^(?:f32|f64|\{float\})$/.test(name);
}

export function isNumber(type: Type): boolean {
  return isInteger(type) || isFloat(type);
}

export function isScalar(type: Type): boolean {
  return isNumber(type) || type.name === "bool" || type.name === "char";
}

export function isText({ name }: Type): boolean {
  return name === "str" || name === "String";
}

export function isFuture({ text }: Type): boolean {
  return /^(impl (\w+::)*Future\b|[{[]async)/.test(text);
}

/** `str`, a slice or a trait object, which can only stand behind a pointer. */
export function isUnsized({ form, name, parts }: Type): boolean {
  return name === "str" || name === "Path" || form === "dyn" || (form === "list" && parts.length === 1);
}

/** What `*` gives for a smart pointer or a guard. */
export function pointee(type: Type): Type | undefined {
  return /^(Box|Rc|Arc|Cow|Ref|RefMut|\w+Guard)$/.test(type.name) ? argumentsOf(type).at(-1) : undefined;
}

/** Equal but for lifetimes, paths that are left out, and what the compiler has not inferred yet. */
export function mayBeSame(a: Type | undefined, b: Type | undefined): boolean {
  if (!a || !b) return false;
  if (a.text === b.text || a.form === "hole" || b.form === "hole") return true;
  if (isNumber(a) && isNumber(b)) return isInteger(a) === isInteger(b) && (a.name + b.name).includes("{");
  if (a.form !== b.form || a.form === "anonymous" || a.form === "other") return false;
  const sameHead = a.form === "pointer" ? a.pieces[0] === b.pieces[0] : borrowMark(a) === borrowMark(b);
  const [ours, theirs] = [argumentsOf(a), argumentsOf(b)];
  const sameParts = ours.length === theirs.length && ours.every((part, at) => mayBeSame(part, theirs[at]));
  return sameHead && sameParts && a.name === b.name && mayBeSamePath(a.path, b.path);
}

/** An import or a re-export leaves out modules: `io::Error` for `std::io::error::Error`. */
export function mayBeSamePath(a: string, b: string): boolean {
  const [short = [], long = []] = [a, b].map((path) => path.split("::")).sort((x, y) => x.length - y.length);
  return short.every((step) => long.includes(step) || /^(|std|core|alloc|crate|self|super)$/.test(step));
}

/** Whether a reference to `owned` coerces to a reference to `borrowed`, as `&String` does to `&str`. */
export function lendsAs(owned: Type, borrowed: Type): boolean {
  if (mayBeSame(owned, borrowed) || borrowed.form === "dyn") return true;
  if (owned.name === "String") return borrowed.name === "str";
  if (owned.name === "PathBuf") return borrowed.name === "Path";
  if (owned.name === "Vec" || owned.form === "list") return mayBeSame(parseType(`[${owned.parts[0]?.text}]`), borrowed);
  const inner = pointee(owned);
  return inner !== undefined && lendsAs(inner, borrowed);
}

/** The type as source code, or null when it has no name there. */
export function writableType(type: Type | undefined): string | null {
  const named = type?.text.replaceAll("{integer}", "i32").replaceAll("{float}", "f64") ?? "";
  return /[{@…]|^$/.test(named) ? null : named.replace(/\bmain::/g, "");
}
