import { blocksOf, type ExampleBlock } from "../registry/blocks";
import type { Cause } from "./guide";

export function examplesIn(cause: Cause): ExampleBlock[] {
  return blocksOf(cause.markdown).filter((block) => block.kind === "example");
}
