export interface Query {
  /** Codes and lints that the text names outright, in order. */
  named: string[];
  /** The message of the first error, or all of a description. */
  headline: string;
  /** The labels and notes under that message. */
  details: string;
}

/** The first error of any log is well within this. */
const MOST_CHARACTERS = 200_000;
const MOST_LINE_LENGTH = 600;
const MOST_DETAIL_LINES = 30;

// eslint-disable-next-line no-control-regex -- pasted output keeps its colours
const COLOUR = /\x1b\[[\d;]{0,30}m/g;
const HEADER = /(?:^|[\s:])(error|warning)(?:\[\w{0,20}\])?: (.*)/;
const CLOSING = /^(?:aborting due to|could not compile|build failed)|generated \d+ warning/;
/** Paths and quoted source hold the user's words, not the compiler's. */
const USERS_LINE = /(?:^|\s)(?:(?:\d{1,9}|LL) {1,9}[|+~-]|-->|:::)(?: |$)|^For more information|^Some errors have/;
const CODE = /\b[A-Z]{1,10}\d{4}\b/gi;
const LINT_ATTRIBUTE = /#!?\[(?:allow|warn|deny|forbid|expect)\(([\w:]{1,100})\)\]/g;

export function readQuery(text: string): Query {
  const lines = text
    .slice(0, MOST_CHARACTERS)
    .replace(COLOUR, "")
    .split(/\r?\n/)
    .map((line) => line.slice(0, MOST_LINE_LENGTH))
    .filter((line) => line.trim() && !USERS_LINE.test(line));
  const headers = lines.flatMap((line, index) => {
    const [, level, message] = HEADER.exec(line) ?? [];
    return message ? [{ level, message, index }] : [];
  });
  const reports = headers.filter(({ message }) => !CLOSING.test(message));
  const first = reports.find(({ level }) => level === "error") ?? reports[0];
  const start = first?.index ?? 0;
  const end = headers.find(({ index }) => index > start)?.index ?? lines.length;
  const own = lines.slice(start, Math.min(end, start + MOST_DETAIL_LINES));
  return {
    named: namedIn(own.join("\n")),
    headline: first?.message ?? own[0] ?? "",
    details: own
      .slice(1)
      .map((line) => line.replace(/\b(?:note|help): /, ""))
      .join("\n"),
  };
}

function namedIn(text: string): string[] {
  const alone = text.trim();
  if (/^e?\d{1,4}$/i.test(alone)) return [`E${alone.replace(/^e/i, "").padStart(4, "0")}`];
  if (/^[\w:-]+$/.test(alone)) return [alone, alone.replaceAll("-", "_"), `clippy::${alone.replaceAll("-", "_")}`];
  return [...(text.match(CODE) ?? []), ...[...text.matchAll(LINT_ATTRIBUTE)].flatMap(([, lint]) => lint ?? [])];
}
