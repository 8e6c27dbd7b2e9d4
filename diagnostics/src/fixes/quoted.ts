const LONGEST_CODE = 40;

/** Code in backticks, on one line and cut short. */
export function quoted(code: string): string {
  const line = code.trim().replace(/\s+/g, " ").replaceAll("`", "'");
  const letters = Array.from(line);
  return `\`${letters.length > LONGEST_CODE ? `${letters.slice(0, LONGEST_CODE - 1).join("")}…` : line}\``;
}
