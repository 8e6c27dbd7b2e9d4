import type { Item } from "./outline/item";
import type { Dependency, Package } from "./package";
import { foundIn, isAvailable, modulePathOf, namedIn, rootOf, type Found } from "./resolution";

/** An item, with a path by which the user's code can name it. */
export interface Export extends Found {
  dependency: Dependency;
  /** From the crate's name on. */
  path: string[];
}

const MOST_MODULES = 600;
const DEEPEST = 5;

/** Finds public paths. It lives as long as one state of the manifests. */
export class Exports {
  private readonly modules = new Map<Package, { path: string[]; found: Found }[]>();

  /** Every path to an item of that name, the best first: one that is there, documented and short. */
  named(dependency: Dependency, name: string): Export[] {
    const library = dependency.package;
    if (!library?.family.some((member) => member.mentions(name))) return [];
    return this.modulesOf(library)
      .flatMap(({ path, found }) =>
        namedIn(found, name).map((each) => ({ ...each, dependency, path: [dependency.crate, ...path, name] })),
      )
      .filter(({ isSpeculative }) => !isSpeculative)
      .sort(byPreference);
  }

  /** The paths to the traits that have this method. */
  traitsWith(dependency: Dependency, method: string): Export[] {
    const members = membersNamed(dependency, method);
    return [...new Set(members.map(({ item }) => item.owner ?? ""))]
      .flatMap((trait) => this.named(dependency, trait))
      .filter(({ item }) => item.kind === "trait")
      .flatMap((trait) => {
        const member = members.find(({ item }) => item.owner === trait.item.name && isBeside(item, trait.item));
        return member?.package === trait.package ? [{ ...trait, needs: [...trait.needs, ...member.needs] }] : [];
      })
      .sort(byPreference);
  }

  /** Breadth first, so each module has its shortest path. */
  modulesOf(library: Package): { path: string[]; found: Found }[] {
    const known = this.modules.get(library);
    if (known) return known;
    const all = [{ path: [] as string[], found: rootOf(library) }];
    const names = moduleNamesIn(library);
    const keyOf = ({ package: { folder }, item }: Found): string => folder + modulePathOf(item);
    const seen = new Set(all.map(({ found }) => keyOf(found)));
    for (const { path, found: holder } of all) {
      if (path.length >= DEEPEST || all.length > MOST_MODULES) break;
      const hasGlobs = holder.package.itemsNamed("*").some(({ module }) => module === modulePathOf(holder.item));
      for (const name of hasGlobs ? names.all : (names.byModule.get(keyOf(holder)) ?? []))
        for (const found of namedIn(holder, name)) {
          if (found.item.kind !== "module" || found.isDiscouraged || seen.has(keyOf(found))) continue;
          seen.add(keyOf(found));
          all.push({ path: [...path, name], found });
        }
    }
    this.modules.set(library, all);
    return all;
  }
}

/** The methods, constants, fields and variants of that name, of any type or trait. */
export function membersNamed({ package: library }: Pick<Dependency, "package">, name: string): Found[] {
  return (library?.family ?? []).flatMap((member) =>
    member.itemsNamed(name).flatMap((item) => (item.kind === "member" ? foundIn(member, item) : [])),
  );
}

/** The best path to each item. */
export function distinctItems(exports: readonly Export[]): Export[] {
  return exports.filter(({ item }, at) => exports.findIndex((other) => other.item === item) === at);
}

export function byPreference(a: Export, b: Export): number {
  const score = (each: Export): number[] => [
    Number(!isAvailable(each)),
    Number(each.isDiscouraged ?? false),
    Number(each.path.includes("prelude")),
    each.path.length,
  ];
  const theirs = score(b);
  return score(a).reduce((order, own, at) => order || own - (theirs[at] ?? 0), 0);
}

function isBeside(member: Item, owner: Item): boolean {
  return member.module === owner.module && member.file === owner.file;
}

/** The public names that may be modules. */
function moduleNamesIn(library: Package): { all: Set<string>; byModule: Map<string, Set<string>> } {
  const [all, byModule] = [new Set<string>(), new Map<string, Set<string>>()];
  for (const member of library.family)
    for (const { kind, name, module, isPrivate } of member.items) {
      if (isPrivate || !(kind === "module" || (kind === "use" && /^\p{Ll}/u.test(name)))) continue;
      byModule.set(member.folder + module, (byModule.get(member.folder + module) ?? new Set<string>()).add(name));
      if (kind === "module") all.add(name);
    }
  return { all, byModule };
}
