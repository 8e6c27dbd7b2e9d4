// Which derive of a dependency an error asks for, and on which of the user's types.
import { innerType } from "../../../../diagnosis/causes/shared-facts";
import { blanketBounds } from "../../../../diagnosis/dependencies/features/by-impl";
import { exportsNamed, librariesOf } from "../../../../diagnosis/dependencies/foreign-items";
import { builtDependencies, type Site } from "../../../../diagnosis/dependencies/site";
import type { Diagnosis } from "../../../../diagnosis/diagnosis";
import { membersNamed, type Export } from "../../../../project/dependencies/exports";
import { documentationOf } from "../../../../project/dependencies/source-text";
import type { Type } from "../../../../syntax/type";
import { typesWithin } from "../../../../syntax/type-queries";
import { isBuiltInDerive } from "../../traits/derives";

/** One of the user's types, by name, and a trait that it lacks. */
export interface Lack {
  type: string;
  trait: string;
  /** The first step of the trait's path, where the compiler prints one. */
  crate?: string;
}

export function lacksIn(site: Site, diagnosis: Diagnosis): Lack[] {
  if (diagnosis.kind === "unknown-name") {
    const { owner, name, namespace } = diagnosis;
    if (!owner || !/^(method|associated-item|variant)$/.test(namespace)) return [];
    const traits = builtDependencies(site.dependent)
      .flatMap((each) => membersNamed(each, name))
      .filter(({ package: library, item }) => library.defines(item.owner ?? "", "trait"));
    return traits.map(({ item }) => ({ type: innerType(owner).name, trait: item.owner ?? "" }));
  }
  if (diagnosis.kind !== "unmet-bound" && diagnosis.kind !== "wrong-operands") return [];
  return diagnosis.alternatives.flat().flatMap(({ type, trait }) => {
    const crate = trait.path.includes("::") ? trait.path.split("::")[0] : undefined;
    return [
      { type: innerType(type).name, trait: trait.name, crate },
      ...(type.form === "function" ? lacksOfWrapped(site, type) : []),
    ];
  });
}

/** For a function that is refused as a whole, as a handler is: what its `Json<T>` and the like ask of their `T`. */
function lacksOfWrapped(site: Site, signature: Type): Lack[] {
  const libraries = librariesOf(site);
  return typesWithin(signature).flatMap(({ name, parts: [inner] }) => {
    const home = inner && libraries.find((library) => library.defines(name, "type"));
    const bounds =
      home?.items.flatMap(({ kind, owner, bounds: asked = [] }) => (kind === "impl" && owner === name ? asked : [])) ??
      [];
    return [...new Set(bounds)].flatMap((trait) =>
      typesWithin(inner ?? signature).map((each) => ({ type: each.name, trait })),
    );
  });
}

/** The derives that give a trait: one of its name, or one that its documentation says to derive. */
export function derivesGiving(site: Site, trait: string): Export[] {
  const libraries = librariesOf(site);
  const homes = libraries.filter((library) => library.defines(trait, "trait"));
  const names = [trait, ...homes.flatMap((library) => blanketBounds(library, trait))];
  const named = names.flatMap((name) => derivesNamed(site, name));
  if (named.length > 0) return named;
  const documented = homes.flatMap((library) =>
    library
      .itemsNamed(trait)
      .flatMap((item) =>
        item.kind === "trait" ? (documentationOf({ package: library, item }).match(/(?<=derive\()[^)]*/g) ?? []) : [],
      ),
  );
  return [...new Set(documented.flatMap((list) => list.match(/\w+(?!\w|::)/g) ?? []))].flatMap((name) =>
    derivesNamed(site, name),
  );
}

/** The derives that have this helper attribute. */
export function derivesWithHelper(site: Site, helper: string): Export[] {
  const libraries = librariesOf(site);
  const macros = libraries.filter((library) => library.built.library?.isMacros && library.mentions(helper));
  const derives = macros.flatMap(({ items }) =>
    items.filter(({ kind, words }) => kind === "derive" && words?.includes(helper)),
  );
  return [...new Set(derives.map(({ name }) => name))]
    .flatMap((name) => derivesNamed(site, name))
    .filter(({ item }) => derives.includes(item));
}

function derivesNamed(site: Site, name: string): Export[] {
  const isMacro = ({ item }: Export): boolean =>
    item.kind === "derive" ||
    (item.kind === "use" && /derive|macro|impl/.test(item.target?.split("::").find(Boolean) ?? ""));
  return isBuiltInDerive(name) ? [] : exportsNamed(site, name).filter(isMacro);
}
