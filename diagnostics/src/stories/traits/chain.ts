import type { Span } from "../../compiler/problem";
import { sentence } from "../scene";
import type { TraitStory } from "../story";

/** A clause, and the code that it is about. */
export type Link = [clause: string, place?: Span];

export function chainStory(summary: string, links: readonly Link[]): TraitStory {
  const chain = links.map(([clause, place]) => ({ text: sentence(clause), place: place ?? null }));
  return { kind: "traits", summary: sentence(summary), chain, implementors: [], moreImplementors: 0 };
}

/** Both are quoted. `use` is what needs the trait. */
export function unboundedParameter(
  parameter: string,
  trait: string,
  [use, usedAt]: Link,
  declaredAt?: Span,
): TraitStory {
  const lacks = `${parameter} can be any type, and no bound says that it implements ${trait}`;
  return chainStory(lacks, [
    [`${use}, and comes from the trait ${trait}`, usedAt],
    [lacks, declaredAt],
  ]);
}
