/** From one folder to another, with forward slashes as a manifest has them on every system. */
export function relativePath(from: string, to: string): string {
  const [start = [], end = []] = [from, to].map((folder) => folder.split(/[\\/]/).filter(Boolean));
  const differing = start.findIndex((step, at) => step !== end[at]);
  const shared = differing < 0 ? start.length : differing;
  return [...start.slice(shared).map(() => ".."), ...end.slice(shared)].join("/");
}
