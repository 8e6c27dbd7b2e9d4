import { FILE_HEADERS_ONLY, createTwoFilesPatch } from "diff";

/** In the form that `git apply` and `patch -p1` read. */
export function unifiedDiff(name: string, before: string, after: string, context = 3): string {
  const options = { context, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
}
