import { isErrorCode } from "./codes";
import { spellingDistance } from "./spelling";

/** What follows a fence's backticks, read as rustdoc reads it. */
export interface FenceAttributes {
  isRust: boolean;
  /** `text`, `toml` and so on, for what is not Rust. */
  language?: string;
  compileFail: boolean;
  ignore: boolean;
  noRun: boolean;
  shouldPanic: boolean;
  /** Errata's own mark on the example that sets off a lint. */
  warns: boolean;
  codes: string[];
  edition?: string;
  /** The words in brackets, as in `ignore (needs a second crate)`. */
  reason?: string;
  /** Words that mean nothing to rustdoc. A language's name in first place is not one of them. */
  unknown: string[];
}

const FLAGS = ["rust", "compile_fail", "ignore", "no_run", "should_panic", "test_harness", "standalone_crate"];
const EDITION = /^edition(2015|2018|2021|2024)$/;

export function parseFenceAttributes(info: string): FenceAttributes {
  const opening = info.indexOf("(");
  const closing = info.lastIndexOf(")") > opening ? info.lastIndexOf(")") : info.length;
  const reason = opening < 0 ? undefined : info.slice(opening + 1, closing).trim();
  const bare = opening < 0 ? info : `${info.slice(0, opening)} ${info.slice(closing + 1)}`;
  const words = bare.split(/[\s,]+/).filter(Boolean);
  const [first] = words;
  const isRust = first === undefined || isAttribute(first) || words.includes("rust");
  const language = isRust || isMisspelt(first) ? undefined : first;
  const edition = words.map((word) => EDITION.exec(word)?.[1]).find(Boolean);
  return {
    isRust,
    compileFail: words.includes("compile_fail"),
    ignore: words.includes("ignore"),
    noRun: words.includes("no_run"),
    shouldPanic: words.includes("should_panic"),
    warns: words.includes("warns"),
    codes: words.filter(isErrorCode),
    unknown: words.filter((word) => word !== language && !isAttribute(word)),
    ...(language ? { language } : {}),
    ...(edition ? { edition } : {}),
    ...(reason ? { reason } : {}),
  };
}

function isAttribute(word: string): boolean {
  return FLAGS.includes(word) || EDITION.test(word) || isErrorCode(word) || word.startsWith("ignore-");
}

function isMisspelt(word: string): boolean {
  const lower = word.toLowerCase();
  const isNear = (flag: string): boolean => {
    const limit = Math.floor(flag.length / 5);
    return spellingDistance(lower, flag, limit) <= limit;
  };
  return /^(edition|e\d+$)/.test(lower) || FLAGS.some(isNear);
}
