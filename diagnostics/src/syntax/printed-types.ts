/** Questions about a type as the compiler prints it: `&mut Vec<{integer}>`. */

export function isReference(type: string): boolean {
  return type.startsWith("&");
}

export function isMutableReference(type: string): boolean {
  return /^&(?:'\w+ )?mut /.test(type);
}

/** Without its outermost `&` or `&mut`. */
export function referent(type: string): string {
  return type.replace(/^&(?:'\w+ )?(?:mut )?/, "");
}

export function withoutReferences(type: string): string {
  return type.replace(/^(?:&(?:'\w+ )?(?:mut )?)+/, "");
}

export function referenceDepth(type: string): number {
  return type.slice(0, type.length - withoutReferences(type).length).split("&").length - 1;
}

/** `Option` for `std::option::Option<i32>`; empty for a reference, a tuple or a slice. */
export function outerName(type: string): string {
  return /^[\w:]*/.exec(type)?.[0].split("::").at(-1) ?? "";
}

/** What is inside the first pair of brackets: the arguments of `Result<T, E>`, or the parts of `(A, B)` and `[T; 3]`. */
export function innerTypes(type: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of type.matchAll(/->|[<([{}\])>,;]/g)) {
    if ("<([{".includes(mark) && ++depth === 1) start = index + 1;
    const closes = "}])>".includes(mark) && --depth === 0;
    if (closes || (depth === 1 && ",;".includes(mark))) {
      parts.push(type.slice(start, index).trim());
      start = index + 1;
    }
    if (closes) break;
  }
  return parts.filter((part) => part !== "");
}

export function isInteger(type: string): boolean {
  return /^(?:[iu](?:\d+|size)|\{integer\})$/.test(type);
}

export function isFloat(type: string): boolean {
  return /^(?:f32|f64|\{float\})$/.test(type);
}

export function isNumber(type: string): boolean {
  return isInteger(type) || isFloat(type);
}

export function isScalar(type: string): boolean {
  return isNumber(type) || type === "bool" || type === "char";
}

function withoutDetail(type: string): string {
  return type.replace(/'\w+,? ?|\b\w+::/g, "").replaceAll("<>", "");
}

/** Equal but for lifetimes, paths, and what the compiler has not inferred yet. */
export function mayBeSame(first: string, second: string): boolean {
  const [a, b] = [withoutDetail(first), withoutDetail(second)];
  if (a === b || [a, b].some((type) => type === "_" || type === "...")) return true;
  if (isNumber(a) && isNumber(b)) return isInteger(a) === isInteger(b) && (a + b).includes("{");
  if (isReference(a) || isReference(b)) {
    const alike = isReference(a) === isReference(b) && isMutableReference(a) === isMutableReference(b);
    return alike && mayBeSame(referent(a), referent(b));
  }
  const [ours, theirs] = [innerTypes(a), innerTypes(b)];
  if (a[0] !== b[0] || outerName(a) !== outerName(b) || ours.length === 0 || ours.length !== theirs.length)
    return false;
  return ours.every((part, index) => mayBeSame(part, theirs[index] ?? ""));
}

/** Whether a reference to `owned` coerces to a reference to `borrowed`, as `&String` does to `&str`. */
export function lendsAs(owned: string, borrowed: string): boolean {
  if (mayBeSame(owned, borrowed) || borrowed.startsWith("dyn ")) return true;
  const [name, inner] = [outerName(owned), innerTypes(owned)];
  if (name === "String" || name === "PathBuf") return outerName(borrowed) === (name === "String" ? "str" : "Path");
  if (name === "Vec" || owned.startsWith("[")) return mayBeSame(`[${inner[0]}]`, borrowed);
  return /^(Box|Rc|Arc|Cow|Ref|RefMut|\w+Guard)$/.test(name) && lendsAs(inner.at(-1) ?? "", borrowed);
}

/** The type as source code, or null when it has no name there. */
export function writableType(type: string): string | null {
  const named = type.replaceAll("{integer}", "i32").replaceAll("{float}", "f64");
  return /[{@]|\.\.\.|^$/.test(named) ? null : named.replace(/\bmain::/g, "");
}

/** `str`, a slice or a trait object, which can only stand behind a pointer. */
export function isUnsized(type: string): boolean {
  return /^(str$|Path$|\(?dyn )/.test(type) || (type.startsWith("[") && innerTypes(type).length === 1);
}
