import type { Enabling } from "./features";

/** "tokio's features `fs` and `net`". */
export function featuresText({ dependency, features }: Enabling): string {
  const names = features.toSorted().map((feature) => `\`${feature}\``);
  const list = names.length > 1 ? `s ${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : ` ${names.join()}`;
  const { package: name } = dependency.requirement;
  return `${name}${name.endsWith("s") ? "'" : "'s"} feature${list}`;
}
