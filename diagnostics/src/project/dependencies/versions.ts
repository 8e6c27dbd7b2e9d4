/** What all compatible versions start with, which is also the shortest requirement for them: `1`, `0.4`. */
export function seriesOf(version: string): string {
  const numbers = /\d+(\.\d+)*/.exec(version)?.[0].split(".") ?? [];
  const first = numbers.findIndex((number) => number !== "0");
  return numbers.slice(0, first < 0 ? undefined : first + 1).join(".");
}

export function compareVersions(a: string, b: string): number {
  return a.localeCompare(b, "en", { numeric: true });
}

/** A pre-release matches only a requirement that names it. */
export function requirementFor(version: string): string {
  return /^[\d.]+-/.test(version) ? version.replace(/\+.*/, "") : seriesOf(version);
}
