/** 95 for "1.95.0". */
export function minorOf(release: string): number {
  return Number(release.split(".")[1]);
}
