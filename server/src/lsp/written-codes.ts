import { codeMentions, lintMentionAt, type Mention } from "../../../diagnostics/src/compiler/code-mentions";
import type { Position, Range } from "../../../diagnostics/src/compiler/positions";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { LIMITS } from "../system/limits";
import type { Services } from "./services";

/** The codes in a line that some registry has. */
export function knownCodesIn({ catalog }: Services, line: string): (Mention & { entry: Entry })[] {
  return codeMentions(line.slice(0, LIMITS.lineLength)).flatMap((mention) => {
    const entry = catalog.find(mention.code)?.entry;
    return entry ? [{ ...mention, entry }] : [];
  });
}

/** The code or lint name that is written at a place in an open document. */
export function writtenCodeAt(
  services: Services,
  uri: string,
  position: Position,
): { entry: Entry; range: Range } | undefined {
  const text = services.documents.textOfUri(uri);
  if (!text) return undefined;
  const offset = text.offsetAt(position);
  const lineStart = text.index.offsetAt({ line: position.line, character: 0 });
  const code = knownCodesIn(services, text.index.lineText(position.line))
    .map((mention) => ({ ...mention, start: lineStart + mention.start, end: lineStart + mention.end }))
    .find(({ start, end }) => start <= offset && offset <= end);
  const mention = code ?? lintMentionAt(text.clean, offset, uri.endsWith(".toml") ? "manifest" : "rust");
  const entry = mention && services.catalog.find(mention.code)?.entry;
  return mention && entry && { entry, range: text.rangeOf(mention) };
}
