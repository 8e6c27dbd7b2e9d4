import type { Problem } from "../compiler/problem";

/** The capitalised names that the compiler quotes for an error, without their paths. */
export function typesNamedBy({ message, labels }: Problem): string[] {
  const quotes = [message, ...labels.map(({ text }) => text)].flatMap((text) => text.match(/`[^`]*`/g) ?? []);
  return quotes.flatMap((quote) => quote.match(/\b\p{Lu}\w*/gu) ?? []);
}
