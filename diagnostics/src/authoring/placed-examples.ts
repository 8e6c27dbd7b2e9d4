import type { Example } from "../registry/entry";
import { exampleOf } from "../registry/examples";
import type { Fence } from "../registry/fences";
import type { Place } from "../registry/formats/registry";
import { Explanation } from "./explanation";
import { locate, type Location } from "./finding";

/** An example that promises something, and the line of its opening fence. */
export interface PlacedExample extends Location {
  code: string;
  example: Example;
  fence: Fence;
}

/** Those marked `ignore` are left out, and so is one whose fence is open, since it runs on into the prose. */
export function placedExamples({ file, declaration: { code, body } }: Place): PlacedExample[] {
  if (!body) return [];
  const text = new Explanation(body);
  return text.fences
    .filter(({ attributes, open }) => attributes.isRust && !attributes.ignore && !open)
    .map((fence) => ({ code, example: exampleOf(fence), fence, ...locate(file, text.stretchOf(fence.line)) }));
}

/** Equal for examples that must give the same result. */
export function exampleKey({ fence }: PlacedExample): string {
  return `${fence.info}\n${fence.body}`;
}
