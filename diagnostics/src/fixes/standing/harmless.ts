import type { Edit } from "../../compiler/problem";
import { isManifest } from "../../project/manifest/manifest";

/** An import, a derive, a dependency, a feature or `pub` takes nothing away from those who use an item. */
export function isHarmlessAddition({ file, start, end, text }: Edit): boolean {
  return start === end && (isManifest(file) || /^\s*(use |pub\b|#\[derive)|^, \p{Lu}\w*$/u.test(text));
}
