import { escapePattern } from "../../../syntax/items";
import { tokensOf } from "../../../syntax/tokens";
import type { PlacedToken } from "../../token-change";
import type { Revision } from "../revision";
import { meanTheSame } from "../same-meaning";
import { isRestyling, isSlip, wordsIn } from "../slip";

/** One name is put for another. That is sound only where the first cannot have been meant. */
export function otherName({ before }: Revision, was: PlacedToken, now: string): string | undefined {
  const name = was.text;
  if (meanTheSame(name, now) || isRestyling(name, now)) return undefined;
  const text = before.sources.read(was.file) ?? "";
  const elsewhere = new Set(wordsIn(text.replace(new RegExp(`\\b${escapePattern(name)}\\b`, "g"), "")));
  if (!isSlip(name, now, (word) => elsewhere.has(word)))
    return `\`${now}\` may not be what \`${name}\` was meant to be`;
  const texts = [...new Set([was.file, ...before.sources.files()])].map((file) => before.sources.read(file) ?? "");
  const times = texts
    .filter((other) => other.includes(name))
    .flatMap((other) => tokensOf(other).filter((token) => token.text === name)).length;
  return times > 1 ? `\`${name}\` is written ${times} times, so it may be no slip for \`${now}\`` : undefined;
}
