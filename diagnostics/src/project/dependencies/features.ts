// Which features to enable, so that a need is met and little else is built.
import { featuresIn, isOpen } from "./outline/gate";
import type { Dependency, Package } from "./package";
import type { Need } from "./resolution";

/** Features to add to one of the user's dependencies. */
export interface Enabling {
  dependency: Dependency;
  features: string[];
  /** How much more is built. */
  weight: number;
}

/** The features, and the optional dependencies as `dep:name`, that are on in each package. */
type Effect = Map<Package, Set<string>>;

const DEPENDENCY_WEIGHT = 3;
const MOST_WAYS = 64;

/** All that a feature switches on, in its package and in those below. */
export function effectOf(library: Package, feature: string, effect: Effect = new Map()): Effect {
  const own = effect.get(library) ?? new Set<string>();
  if (own.has(feature)) return effect;
  effect.set(library, own.add(feature));
  for (const value of library.manifest.features.get(feature) ?? []) {
    const [, key = value, weak, inner] = /^(.+?)(\?)?\/(.+)$/.exec(value) ?? [];
    const dependency = library.dependencies.find(({ requirement }) => requirement.key === key);
    if (inner === undefined) effectOf(library, value, effect);
    else if (dependency?.requirement.isOptional && !weak) {
      own.add(`dep:${key}`);
      if (library.manifest.features.has(key)) effectOf(library, key, effect);
    }
    if (inner !== undefined && dependency?.package) effectOf(dependency.package, inner, effect);
  }
  return effect;
}

/**
 * The smallest additions to the dependency's features that meet the needs, or undefined where none do.
 * @param enabled what counts as on, in place of what cargo has built
 */
export function smallestEnabling(
  dependency: Dependency,
  needs: readonly Need[],
  enabled = (library: Package): ReadonlySet<string> => library.enabled,
): Enabling | undefined {
  const library = dependency.package;
  if (!library) return undefined;
  const unmet = needs.filter((need) => !isOpen(need.gate, enabled(need.package)));
  const offers = offersOf(library, enabled, unmet);
  const ways = unmet.reduce<Offer[][]>(
    (chosen, need) => chosen.flatMap((way) => waysToMeet(need, way, offers, enabled)).slice(0, MOST_WAYS),
    [[]],
  );
  const [best] = ways
    .map(withoutImplied)
    .filter((way) => needs.every((need) => isOpen(need.gate, enabledWith(need.package, way, enabled))))
    .map((way) => ({
      features: way.map(({ feature }) => feature),
      weight: way.reduce((sum, { weight }) => sum + weight, 0),
    }))
    .sort((a, b) => a.weight - b.weight);
  return best && { dependency, ...best };
}

export function isCatchAll(feature: string): boolean {
  return /^(full|all|everything)$/.test(feature);
}

/** Whether users are meant to name it. */
export function isPublicFeature(feature: string): boolean {
  return feature !== "default" && !feature.startsWith("_");
}

interface Offer {
  feature: string;
  effect: Effect;
  weight: number;
}

type Enabled = (library: Package) => ReadonlySet<string>;

/** The lightest first. */
function offersOf(library: Package, enabled: Enabled, needs: readonly Need[]): Offer[] {
  const { features, impliedFeatures } = library.manifest;
  const advertised = needs.flatMap((need) => need.advertised ?? []);
  // An optional dependency is a feature by accident, where another feature does nothing but name it.
  const standsFor = (feature: string): string | undefined => {
    const [only, ...others] = features.get(feature) ?? [];
    const isFront = advertised.includes(feature) || (others.length === 0 && /derive|macro|impl/.test(only ?? ""));
    return isFront ? features.get(feature)?.find((value) => impliedFeatures.has(value)) : undefined;
  };
  const fronted = new Set([...features.keys()].filter(isPublicFeature).map(standsFor));
  return [...features.keys()]
    .filter((feature) => isPublicFeature(feature) && !fronted.has(feature) && !enabled(library).has(feature))
    .map((feature) => {
      const effect = effectOf(library, feature);
      return { feature, effect, weight: weightOf(effect, enabled) };
    })
    .sort((a, b) => a.weight - b.weight);
}

function weightOf(effect: Effect, enabled: Enabled): number {
  const fresh = [...effect].flatMap(([library, features]) =>
    [...features].filter((each) => !enabled(library).has(each)),
  );
  return fresh.reduce((sum, feature) => sum + (feature.startsWith("dep:") ? DEPENDENCY_WEIGHT : 1), 0);
}

/** `chosen`, with the lightest offer for each feature that one of the gate's ways still lacks. */
function waysToMeet(need: Need, chosen: Offer[], offers: readonly Offer[], enabled: Enabled): Offer[][] {
  return need.gate.flatMap((terms) => {
    const way = [...chosen];
    for (const feature of featuresIn([terms])) {
      if (enabledWith(need.package, way, enabled).has(feature)) continue;
      const offer = offers.find(({ effect }) => effect.get(need.package)?.has(feature));
      if (!offer) return [];
      way.push(offer);
    }
    return [way];
  });
}

function enabledWith(library: Package, way: readonly Offer[], enabled: Enabled): Set<string> {
  return new Set([...enabled(library), ...way.flatMap(({ effect }) => [...(effect.get(library) ?? [])])]);
}

function withoutImplied(way: readonly Offer[]): Offer[] {
  const implies = (offer: Offer, { feature }: Offer): boolean => [...offer.effect.values()][0]?.has(feature) ?? false;
  return way.filter((offer, at) =>
    way.every((other, index) => other === offer || !implies(other, offer) || (implies(offer, other) && at < index)),
  );
}
