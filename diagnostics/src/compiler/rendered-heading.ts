import type { Problem } from "./problem";

/** The first line of a diagnostic. */
export interface Heading extends Pick<Problem, "code" | "level" | "message"> {
  /** What a log has put before it. */
  prefix: string;
  /** Given on this line by the short format and by compilers before 1.12. */
  place?: Place;
}

export type Place = Pick<Problem, "file" | "line" | "column">;

const LONGEST_PREFIX = 400;
const LEVEL = /(?<![\w`"'-])(error|warning)(?:\[([A-Z]{1,8}\d{4})(?:\]:? ?|$)|: )/;
/** What is left of `error[E0382]: ` when the start of the output is cut off. */
const CUT_LEVEL = /^(?:(?:rror|ror|or|r)?\[)?([A-Z]{1,8}\d{4})\]: /;
const PLACE_BEFORE = /:(\d+|LL):(\d+|COL):(?: \d+:\d+)? $/;
const OLD_CODE = / \[(?:--explain )?(E\d{4})\]$/;

export function headingOf(line: string): Heading | null {
  const cut = CUT_LEVEL.exec(line);
  if (cut) return { prefix: "", level: "error", code: cut[1] ?? null, message: line.slice(cut[0].length).trim() };
  const match = LEVEL.exec(line.slice(0, LONGEST_PREFIX));
  if (!match) return null;
  const before = line.slice(0, match.index);
  const message = line.slice(match.index + match[0].length).trim();
  const heading: Heading = {
    prefix: before,
    level: match[1] === "error" ? "error" : "warning",
    code: match[2] ?? oldStyleCode(message),
    message: message.replace(OLD_CODE, ""),
  };
  const numbers = PLACE_BEFORE.exec(before);
  if (!numbers) return heading;
  const path = before.slice(0, numbers.index);
  const prefix = /^(?:.*[|>:\]] |#?[\d. ]+ )?\s*/.exec(path)?.[0] ?? "";
  const file = path.slice(prefix.length);
  // A C compiler that a build script runs writes the same format.
  if (!heading.code && !/(\.rs|\.toml|>)$/.test(file)) return null;
  return { ...heading, prefix, place: placeOf(file, numbers) };
}

/** Compilers before 1.12 put the code after the message, which may take several lines. */
export function oldStyleCode(line: string): string | null {
  return OLD_CODE.exec(line)?.[1] ?? null;
}

export const ARROW = /^\s*(?:-->|╭▸) /;

/** The place on a ` --> src/main.rs:5:20` line, unless the line is cut short. */
export function placeOnArrow(line: string): Place | undefined {
  const text = line.replace(ARROW, "").trim();
  const numbers = ARROW.test(line) ? /:(\d+|LL):(\d+|COL)$/.exec(text) : null;
  return numbers ? placeOf(text.slice(0, numbers.index), numbers) : undefined;
}

function placeOf(file: string, [, line, column]: RegExpExecArray): Place {
  return { file, line: Number(line) || 1, column: Number(column) || 1 };
}
