import { editsOverlap } from "./edits";
import type { Edit } from "./problem";

/**
 * rustc's JSON puts the parts of all alternatives of one help into one list. A part that collides
 * with an earlier one starts the next alternative; disjoint parts belong together.
 */
export function splitAlternatives(parts: readonly Edit[]): Edit[][] {
  const groups: Edit[][] = [];
  for (const part of parts) {
    const current = groups.at(-1);
    if (current && !current.some((other) => collide(other, part))) current.push(part);
    else groups.push([part]);
  }
  return [...new Map(groups.map((group) => [JSON.stringify(group), group])).values()];
}

function collide(a: Edit, b: Edit): boolean {
  return (a.file === b.file && a.start === b.start && a.end === b.end) || editsOverlap([a, b]);
}
