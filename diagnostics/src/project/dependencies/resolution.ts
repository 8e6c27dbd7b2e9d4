// What a path means in a dependency, under any features.
import { isOpen, type Gate } from "./outline/gate";
import type { Item } from "./outline/item";
import type { Package } from "./package";

/** Features that a package must have. */
export interface Need {
  package: Package;
  gate: Gate;
  /** What its documentation tells users to enable. */
  advertised?: readonly string[];
}

/** An item, reached along one way. */
export interface Found {
  package: Package;
  /** The `use` that brings it, where the index cannot see the item itself: its crate is not built, or a macro writes it. */
  item: Item;
  /** Of everything on the way. */
  needs: Need[];
  /** It comes through a glob from a crate that is not built, so it may not exist. */
  isSpeculative?: boolean;
  /** Something on the way is `#[doc(hidden)]` or deprecated. */
  isDiscouraged?: boolean;
}

const DEEPEST = 12;

export function rootOf(library: Package): Found {
  return { package: library, item: { kind: "module", name: "", module: "", file: 0, at: 0 }, needs: [] };
}

export function foundIn(
  library: Package,
  item: Item,
  via: Pick<Found, "needs" | "isDiscouraged"> = { needs: [] },
): Found {
  const needs = item.gate
    ? [...via.needs, { package: library, gate: item.gate, advertised: item.advertised }]
    : via.needs;
  const isDiscouraged = via.isDiscouraged || item.deprecated !== undefined || (item.isHidden && item.kind !== "use");
  return { package: library, item, needs, isDiscouraged };
}

export function isAvailable({ needs }: Pick<Found, "needs">): boolean {
  return needs.every(({ package: { enabled }, gate }) => isOpen(gate, enabled));
}

/** For each step of the path that exists, what it can mean. */
export function resolvePath(library: Package, path: readonly string[]): Found[][] {
  const steps: Found[][] = [];
  let reached = [rootOf(library)];
  for (const name of path) {
    reached = reached.flatMap((holder) => namedIn(holder, name));
    if (reached.length === 0) break;
    steps.push(reached);
  }
  return steps;
}

/** What other crates can name in a module, a type or a trait. */
export function namedIn(holder: Found, name: string): Found[] {
  return new Lookup().inHolder(holder, name, false, 0);
}

/** Remembers where it has looked, since globs and imports can lead in circles. */
class Lookup {
  private readonly open: { library: Package; module: string; name: string }[] = [];

  inHolder(holder: Found, name: string, seesPrivate: boolean, depth: number): Found[] {
    const { package: library, item } = holder;
    if (item.kind === "type" || item.kind === "trait") {
      const members = library.itemsNamed(name).filter(({ kind }) => kind === "member");
      const own = members.filter(({ owner }) => owner === item.name || owner === item.target);
      return own.map((member) => foundIn(library, member, holder));
    }
    const module = modulePathOf(item);
    const isOpenAlready = this.open.some(
      (other) => other.name === name && other.module === module && other.library === library,
    );
    if (item.kind !== "module" || depth > DEEPEST || isOpenAlready) return [];
    const isHere = (each: Item): boolean => each.module === module && (seesPrivate || !each.isPrivate);
    this.open.push({ library, module, name });
    const named = library
      .itemsNamed(name)
      .filter((each) => isHere(each) && !/^(member|impl|macro-call)$/.test(each.kind))
      .flatMap((each) => this.followed(foundIn(library, each, holder), depth));
    // A module of that name hides whatever a glob brings, and most steps of a path are modules.
    const isHidden = named.some((each) => each.item.kind === "module") && seesPrivate;
    const globs = isHidden ? [] : library.itemsNamed("*").filter(isHere);
    const globbed = globs.flatMap((glob) => this.throughGlob(foundIn(library, glob, holder), name, depth));
    this.open.pop();
    return [...named, ...globbed];
  }

  private followed(found: Found, depth: number): Found[] {
    const targets = found.item.kind === "use" ? this.targetsOf(found, depth) : [];
    return targets.length > 0 ? targets : [found];
  }

  private throughGlob(glob: Found, name: string, depth: number): Found[] {
    const holders = this.targetsOf(glob, depth).filter(({ item }) => item.kind === "module");
    if (holders.length > 0) return holders.flatMap((holder) => this.inHolder(holder, name, false, depth + 1));
    const crate = glob.item.target?.split("::").find(Boolean);
    const isUnbuilt = glob.package.dependencies.some((each) => each.crate === crate && each.requirement.isOptional);
    return isUnbuilt && !isAvailable(glob)
      ? [{ ...glob, item: { ...glob.item, kind: "use", name }, isSpeculative: true }]
      : [];
  }

  /** What an import points at. The privacy and the documentation of the way there are the crate's own affair. */
  private targetsOf(found: Found, depth: number): Found[] {
    const [first = "", ...rest] = (found.item.target ?? "").split("::");
    const isAbsolute = first === "";
    const [start, ...steps] = isAbsolute ? rest : [first, ...rest];
    let reached = this.startOf(found, start ?? "", isAbsolute, depth);
    for (const step of steps)
      reached = reached.flatMap((holder) =>
        step === "super"
          ? [moduleAt(holder, holder.item.module)]
          : this.inHolder(holder, step, holder.package === found.package, depth + 1),
      );
    return reached.map((each) => ({
      ...each,
      isDiscouraged: found.isDiscouraged || each.item.deprecated !== undefined,
    }));
  }

  private startOf(found: Found, name: string, isAbsolute: boolean, depth: number): Found[] {
    const { package: library, item, needs } = found;
    if (name === "crate" || name === "self") return [moduleAt(found, name === "self" ? item.module : "")];
    if (name === "super") return [moduleAt(found, item.module.replace(/(^|::)[^:]*$/, ""))];
    const crate = library.dependencies.find((each) => each.crate === name && each.requirement.kind === "normal");
    const local = library
      .itemsNamed(name)
      .some((each) => each !== item && each.module === item.module && each.kind === "module");
    if (crate && (isAbsolute || !local)) return crate.package ? [{ ...rootOf(crate.package), needs }] : [];
    const here = isAbsolute ? [] : this.inHolder(moduleAt(found, item.module), name, true, depth + 1);
    // Before edition 2018 the path of a `use` starts at the root.
    const all = here.length > 0 ? here : this.inHolder(moduleAt(found, ""), name, true, depth + 1);
    return all.filter((each) => !each.isSpeculative && each.item !== item);
  }
}

export function modulePathOf({ module, name }: Item): string {
  return module ? `${module}::${name}` : name;
}

function moduleAt({ package: library, needs }: Found, path: string): Found {
  const steps = path.split("::");
  const name = steps.pop() ?? "";
  return { package: library, needs, item: { ...rootOf(library).item, name, module: steps.join("::") } };
}
