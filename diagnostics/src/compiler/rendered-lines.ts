import { withoutControls } from "../render/plain-text";

/** What CI systems put before every line: a time, GitLab's stream number, GitHub's level. */
const STAMP =
  /^(?:[^\t]{1,200}\t[^\t]{1,200}\t)?\[?(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?\]?(?: \d\d[OE][ +]| |$)/;
const GITHUB_LEVEL = /^##\[(?:error|warning)\]/;

/** The lines of a log as the compiler wrote them, as far as that can be told from one line at a time. */
export function logLines(log: string): string[] {
  const lines = log
    .replaceAll("\uFEFF", "")
    .replaceAll("\u00a0", " ")
    // A lone CR ends a line too: cargo draws its progress bar with it.
    .split(/\r\r\n|\r\n|[\r\n]/)
    .map((line) => withoutControls(withoutSpelledColours(line)).replace(STAMP, "").replace(GITHUB_LEVEL, ""));
  return lines.some(endsErrorRecord) ? withoutPowerShell(lines) : lines;
}

/** Colours whose escape character was made visible by a pager, or replaced on the way through a web page. */
function withoutSpelledColours(line: string): string {
  return line.replace(/(?:\^\[|ESC|[\u241b\ufffd←])\[[\d;]*m/g, "");
}

function endsErrorRecord(line: string): boolean {
  return /^ *\+ FullyQualifiedErrorId *: NativeCommandError/.test(line);
}

/** "At line:1 char:1", in any language. */
const RECORD_PLACE = /\d+ \S{1,20} ?: ?\d+$/;
const LONGEST_RECORD = 12;
const NARROWEST_WRAP = 60;

/**
 * Windows PowerShell turns standard error into records: the first line gets the program's name and
 * a block about the command, empty lines become a type's name, and long lines wrap after a space.
 */
function withoutPowerShell(lines: readonly string[]): string[] {
  const kept: string[] = [];
  let afterRecord = false;
  for (const line of lines) {
    if (endsErrorRecord(line)) {
      const recent = kept.slice(-LONGEST_RECORD);
      const place = recent.findLastIndex(
        (text, at) => recent[at + 1]?.[0] === "+" && RECORD_PLACE.test(text.slice(-40)),
      );
      if (place >= 0) kept.length -= recent.length - place;
      afterRecord = true;
    } else {
      if (!afterRecord || line.trim()) kept.push(line === "System.Management.Automation.RemoteException" ? "" : line);
      afterRecord = false;
    }
  }
  const joined: string[][] = [];
  for (const [at, line] of kept.entries()) {
    const above = kept[at - 1] ?? "";
    const wrapped =
      above.length >= NARROWEST_WRAP && above.endsWith(" ") && !/^(\s|$|\d+ +\||error|warning)/.test(line);
    if (wrapped) joined.at(-1)?.push(line);
    else joined.push([line.replace(/^(?:cargo|rustc|cargo-clippy|cross)(?:\.exe)? : /, "")]);
  }
  return joined.map((pieces) => pieces.join(""));
}

/**
 * `line` without a prefix of the same shape as `prefix`, in which numbers and padding may differ:
 * Docker's `#8 1.204 `, Compose's `api-1  | `, a quoted reply's `> `. Null when it has no such prefix.
 */
export function afterPrefix(line: string, prefix: string): string | null {
  const pieces = prefix.match(/\d+|\s+|[^\d\s]+/g) ?? [];
  let rest = line;
  for (const [at, piece] of pieces.entries()) {
    const isLast = at === pieces.length - 1;
    if (rest.trim() === "") return "";
    let matched = rest.startsWith(piece) ? piece : undefined;
    if (/\d/.test(piece)) matched = /^\d+/.exec(rest)?.[0];
    else if (piece.trim() === "" && !isLast) matched = /^\s+/.exec(rest)?.[0];
    if (matched === undefined) return null;
    rest = rest.slice(matched.length);
  }
  return rest;
}
