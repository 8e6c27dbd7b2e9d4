import { effectOf, isPublicFeature } from "../../../project/dependencies/features";
import type { Item } from "../../../project/dependencies/outline/item";
import type { Dependency, Package } from "../../../project/dependencies/package";
import { foundIn, isAvailable } from "../../../project/dependencies/resolution";
import { crateNameOf } from "../../../project/manifest/manifest";
import { typesWithin, withoutReferences } from "../../../syntax/type-queries";
import type { Bound } from "../../traits/bounds";
import type { MissingFeature } from "../gap";
import { builtDependencies, type Site } from "../site";
import { featureGap, type Lead } from "./ways";

/** A package in the family of one of the user's dependencies. */
interface Home {
  dependency: Dependency;
  library: Package;
}

/** A trait is implemented for a type only with a feature, of the type's crate or of the trait's. The compiler names neither. */
export function featureByImpl(site: Site, bound: Bound): MissingFeature | undefined {
  const [type, trait] = [withoutReferences(bound.type).name, bound.trait.name];
  if (!/^\p{Lu}./u.test(type) || site.sites.definitionOf(site, type)) return undefined;
  const homes = builtDependencies(site.dependent).flatMap((dependency) =>
    dependency.package.family.map((library) => ({ dependency, library })),
  );
  const ofType = homes.filter(({ library }) => library.defines(type, "type"));
  const ofTrait = homes.filter(({ library }) => library.defines(trait, "trait"));
  const traits = [trait, ...ofTrait.flatMap(({ library }) => blanketBounds(library, trait))];
  const argumentNames = bound.trait.parts.flatMap(typesWithin).map(({ name }) => name);
  const isTheImpl = ({ kind, name, owner, words }: Item): boolean =>
    kind === "impl" &&
    owner === type &&
    traits.includes(name) &&
    (words?.some((word) => argumentNames.includes(word)) ?? true);
  // `From<Error> for String` lies in the crate of `Error`.
  const ofArguments = homes.filter(({ library }) => argumentNames.some((name) => library.defines(name, "type")));
  const written = gatedItems([...ofType, ...ofTrait, ...ofArguments], isTheImpl);
  const mentions = ({ kind, words = [] }: Item): boolean => kind === "macro-call" && words.includes(type);
  const generated = [
    ...gatedItems(ofTrait, mentions),
    ...gatedItems(ofType, (item) => mentions(item) && traits.some((each) => item.words?.includes(each))),
  ];
  const subject = { type, trait };
  const isOnly =
    bound.trait.parts.every(({ form }) => form === "lifetime") || written.every(({ found }) => found?.item.words);
  return (
    featureGap(site, written, { subject, isCertain: isOnly && !isStandardNamesake(bound, ofType) }) ??
    featureGap(site, generated, { subject, isCertain: true }) ??
    featureGap(site, [...featuresFor(ofType, ofTrait), ...featuresFor(ofTrait, ofType)], { subject, isCertain: false })
  );
}

/** `Deserialize` for `DeserializeOwned`, which every type with that trait has. */
export function blanketBounds(library: Package, trait: string): string[] {
  return library
    .itemsNamed(trait)
    .flatMap(({ kind, owner, bounds = [] }) => (kind === "impl" && owner === "*" ? bounds : []));
}

function isStandardNamesake({ type }: Bound, ofType: readonly Home[]): boolean {
  return ofType.length > 0 && /^(std|core|alloc)::/.test(withoutReferences(type).path);
}

function gatedItems(homes: readonly Home[], isWanted: (item: Item) => boolean): Lead[] {
  return homes.flatMap(({ dependency, library }) =>
    library.items
      .filter((item) => item.gate && isWanted(item))
      .map((item) => foundIn(library, item))
      .flatMap((found) => (isAvailable(found) ? [] : { dependency, found, needs: found.needs })),
  );
}

/** Where macros hide the `impl`: the features of one crate that bring in the other. */
function featuresFor(holders: readonly Home[], others: readonly Home[]): Lead[] {
  const wanted = new Set(
    others.flatMap(({ dependency, library }) => [dependency.requirement.package, library.name]).map(crateNameOf),
  );
  return holders.flatMap(({ dependency, library }) => {
    const keys = library.dependencies
      .filter(({ requirement }) => requirement.isOptional && wanted.has(crateNameOf(requirement.package)))
      .map(({ requirement }) => `dep:${requirement.key}`);
    const features = [...library.manifest.features.keys()].filter((feature) => {
      const named = library.manifest.features.get(feature) ?? [];
      const isDirect = named.some((value) => keys.includes(value) || keys.includes(`dep:${value.split("/")[0]}`));
      return (
        isPublicFeature(feature) && isDirect && keys.some((key) => effectOf(library, feature).get(library)?.has(key))
      );
    });
    return features.length > 0
      ? { dependency, needs: [{ package: library, gate: features.map((feature) => [feature]) }] }
      : [];
  });
}
