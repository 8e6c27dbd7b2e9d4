import type { Type } from "./type";

/** A path through modules. One that starts with a type, as `T::Item` does, is no longer than it needs to be. */
const PATH = /(?<![\w:])((?:[a-z_]\w*::)*)([A-Z]\w*)/g;
const STANDARD_PATH = /^(std|core|alloc)::/;
const PLACE_OF_ANONYMOUS = /[{[](closure|async block|generator|coroutine)@[^{}[\]]*[}\]]/g;

/** Without its path, another crate's type of such a name reads as the standard one. */
const STANDARD_NAMES = new Set(
  `Arc Box Command Duration File Future HashMap HashSet Instant IntoIter Iter IterMut Iterator Map Mutex MutexGuard Option
  Path Range Rc Read Receiver Result RwLock Sender String TcpListener TcpStream Vec Write`.split(/\s+/),
);

/**
 * Draws types that are shown together, or pieces of their text. A path is left out unless the name alone
 * would stand for two things, among these types or to a reader who knows the standard library.
 */
export function drawnTogether(types: readonly (Type | undefined)[]): (type: Type | string) => string {
  const homes = new Map<string, Set<string>>();
  for (const [, home = "", name = ""] of types.flatMap((type) => [...(type?.text ?? "").matchAll(PATH)])) {
    homes.set(name, (homes.get(name) ?? new Set<string>()).add(home));
  }
  const needsPath = (home: string, name: string): boolean => {
    // Nearly every crate has an `Error`, and the standard library has several.
    if (name === "Error") return true;
    const others = [...(homes.get(name) ?? [])].filter((other) => other !== home);
    // In one message the compiler prints a standard name both with its path and without.
    return STANDARD_PATH.test(home) ? others.some(Boolean) : others.length > 0 || STANDARD_NAMES.has(name);
  };
  return (type) =>
    (typeof type === "string" ? type : type.text)
      .replace(PLACE_OF_ANONYMOUS, "{$1}")
      .replace(PATH, (path, home: string, name: string) => (needsPath(home, name) ? path : name));
}

/** A type that is shown alone. */
export function shortType(type: Type): string {
  return drawnTogether([type])(type);
}
