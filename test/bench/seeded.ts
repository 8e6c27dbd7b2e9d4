import { hashOf } from "./result-cache";

const SEED = "errata";

export const HALVES = ["tuning", "held-out"] as const;
export type Half = (typeof HALVES)[number];

/** Gives a number below the limit. */
export type Roll = (limit: number) => number;

export function roller(...seed: unknown[]): Roll {
  let rolls = 0;
  return (limit) => parseInt(hashOf(SEED, seed, rolls++).slice(0, 8), 16) % limit;
}

/** Two items keep their order whatever else is in the list. */
export function shuffled<T>(items: readonly T[], keyOf: (item: T) => unknown) {
  const keyed = items.map((item) => ({ item, key: hashOf(SEED, keyOf(item)) }));
  return keyed.sort((a, b) => a.key.localeCompare(b.key)).map(({ item }) => item);
}
