// Picks seeded cases evenly over kinds and crates. A candidate counts once cargo has confirmed it, so only those
// that a run needs are looked at.
import { HALVES, shuffled, type Half } from "../seeded";
import { matches, sampleOf, type CommonOptions } from "./options";

export type Selection = Partial<Pick<CommonOptions, "half" | "crate" | "kind" | "name" | "sample" | "seed">>;

export interface Seeding<Crate extends { name: string; half: Half }, Case> {
  crates: Crate[];
  /** How many cases each half has of each kind. */
  counts: Record<string, number>;
  /** The confirmed cases of one kind in one crate, best first. */
  casesIn(crate: Crate, kind: string): AsyncIterator<Case>;
}

/** One from each crate, then a second from each, and so on. */
async function* inTurns<Case>(queues: AsyncIterator<Case>[]) {
  for (let queue = queues.shift(); queue; queue = queues.shift()) {
    const { done, value } = await queue.next();
    if (done) continue;
    queues.push(queue);
    yield value;
  }
}

export async function seededCases<Crate extends { name: string; half: Half }, Case extends { name: string }>(
  seeding: Seeding<Crate, Case>,
  selection: Selection,
) {
  const isNamed = (half: Half) =>
    seeding.crates.some((crate) => crate.half === half && matches(crate.name, selection.crate));
  const halves = HALVES.filter((half) => half === (selection.half ?? half) && isNamed(half));
  const kinds = Object.keys(seeding.counts).filter((kind) => matches(kind, selection.kind));
  const slots = halves.flatMap((half) =>
    kinds.flatMap((kind) => Array.from({ length: seeding.counts[kind]! }, (_, turn) => ({ half, kind, turn }))),
  );
  const picksByName = selection.crate !== undefined || selection.name !== undefined;
  const drawn = picksByName ? slots : sampleOf(slots, (slot) => slot, selection);

  const cases: Case[] = [];
  for (const half of halves) {
    for (const kind of kinds) {
      const turns = drawn.filter((slot) => slot.half === half && slot.kind === kind).map(({ turn }) => turn);
      const crates = shuffled(
        seeding.crates.filter((crate) => crate.half === half),
        ({ name }) => [kind, name],
      );
      const queue = inTurns(crates.map((crate) => seeding.casesIn(crate, kind)));
      for (let turn = 0; turn <= Math.max(...turns); turn++) {
        const { done, value } = await queue.next();
        if (!done && turns.includes(turn)) cases.push(value);
      }
    }
  }
  const chosen = cases.filter(
    ({ name }) => matches(name.split("/")[0]!, selection.crate) && matches(name, selection.name),
  );
  return sampleOf(chosen, ({ name }) => name, selection).sort((a, b) => a.name.localeCompare(b.name));
}

/** Opens each crate when it is first needed. */
export function onceEach<Crate, Opened>(open: (crate: Crate) => Opened) {
  const opened = new Map<Crate, Opened>();
  return (crate: Crate) => {
    if (!opened.has(crate)) opened.set(crate, open(crate));
    return opened.get(crate)!;
  };
}
