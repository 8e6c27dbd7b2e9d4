import { endOfTrivia, removedCodes } from "./comments";
import type { Declaration, FileContents } from "./registry-file";
import type { StringReader } from "./strings";

const NAME = /(?:[A-Z]{1,8})?\d{4}\b/y;
const NUMBER = /\d{4}\b/y;
const INCLUDE = /include_str!\s{0,80}\(\s{0,80}"([^"\n]{0,1000})"\s{0,80}\)/y;
const CLOSING = /[})\]]/y;
const NEXT_MACRO = /register_(?:long_)?diagnostics!/y;
const NOTE = /[ \t]*\/\/([^\n]*)/y;
/** A note goes on in a comment that is indented further than any entry would be. */
const MORE_NOTE = /\n[ \t]{6,}\/\/(?!\s*[A-Z]{1,8}\d{4}\s*(?:[,:\n]|\/\/))([^\n]*)/y;
/** After damage: the next line that looks like an entry, a commented-out one, or the macro's end. */
const RESUME = /\n[ \t]*(?=(?:\/\/[ \t]*)?[A-Z]{0,8}\d{4}[ \t]*(?:[,:\n]|\/\/)|[})\]]|register_)|$/g;
/** The next thing that belongs inside a macro, unless another macro starts first. */
const INSIDE =
  /(\n[ \t]*[A-Z]{1,8}\d{4}:[ \t]*(?:r#*"|include_str!)|\n"#+,)|\bregister_(?:long_)?diagnostics?\b|\$\w{1,40}!|$/g;

/** Reads the arguments of one registry macro into `contents`. */
export class MacroReader {
  private insideUntil = 0;

  constructor(
    private readonly text: string,
    private at: number,
    private readonly contents: FileContents,
    private readonly strings: StringReader,
  ) {}

  /** Gives the offset after the call, whose name is at `start`. */
  read(start: number): number {
    const opened = this.at;
    for (this.skipTrivia(); !(this.isClosing() && this.take(CLOSING)); this.skipTrivia()) {
      if (this.at >= this.text.length || this.sees(NEXT_MACRO)) {
        // A string that was left open has taken the bracket with it, and has been reported.
        const last = this.contents.declarations.at(-1);
        const isExplained = last?.form === "damaged" && last.start > start;
        const message = "This macro call is never closed. Add its closing bracket.";
        if (!isExplained) this.contents.damage.push({ code: null, message, start, end: opened });
        break;
      }
      // In the macro that held both kinds, a semicolon parts the long entries from the short ones.
      if (!this.take(/;/y)) this.readEntry();
    }
    this.contents.macros.push({ start, end: this.at });
    return this.at;
  }

  private readEntry(): void {
    const start = this.at;
    const written = this.take(NAME)?.[0];
    if (!written) return this.skipUnreadable();
    const isNumber = /^\d/.test(written);
    const name = { start, end: this.at };
    const code = isNumber ? `E${written}` : written;
    const entry: Declaration = { code, form: isNumber ? "numbered" : "short", ...name, name, note: "" };
    this.contents.declarations.push(entry);
    // `register_diagnostic!` puts a comma between the code and its text.
    if (this.take(/\s*:\s*|\s*,\s*(?=r#*"|")/y)) this.readValue(entry);
    else if (this.sees(/[ \t]*(?:r#*)?"/y)) this.readValueWithoutColon(entry);
    if (entry.form !== "damaged") this.readEnding(entry);
    entry.end = this.at;
  }

  private readValueWithoutColon(entry: Declaration): void {
    this.report(entry, `A colon is missing between ${entry.code} and its text.`);
    this.take(/[ \t]*/y);
    this.readValue(entry);
  }

  private readValue(entry: Declaration): void {
    this.at = endOfTrivia(this.text, this.at);
    const string = this.strings.read(this.at);
    if (string) this.at = string.end;
    const include = string ? undefined : this.take(INCLUDE)?.[1];
    if (string && "body" in string) Object.assign(entry, { form: "long", body: string.body });
    else if (string)
      this.abandon(entry, `The text of ${entry.code} is never closed. End it with \`${string.missing},\`.`);
    else if (include !== undefined) Object.assign(entry, { form: "included", include });
    else if (this.take(NUMBER)) entry.form = "paired";
    else {
      this.abandon(entry, `A string or \`include_str!("…")\` should follow \`${entry.code}:\`.`);
      this.at = entry.name.end;
      this.resume();
    }
  }

  private readEnding(entry: Declaration): void {
    if (!this.take(/\s*,/y)) entry.missingComma = this.at;
    for (let line = this.take(NOTE); line; line = this.take(MORE_NOTE)) {
      entry.note += `${entry.note && " "}${line[1]?.trim()}`;
    }
    if (entry.missingComma === undefined) return;
    const next = endOfTrivia(this.text, this.at);
    if (next === this.text.length || [/[})\];]/y, NEXT_MACRO].some((ending) => this.sees(ending, next))) return;
    if (this.sees(NAME, next)) return this.report(entry, `A comma is missing after ${entry.code}.`);
    const hint = entry.body ? " If the text holds its own closing quote, add a `#` at both ends." : "";
    this.abandon(entry, `A comma should follow ${entry.code}, but \`${this.wordAt(next)}\` does.${hint}`);
    this.resume();
  }

  private skipUnreadable(): void {
    const start = this.at;
    const word = this.wordAt(start);
    const message = `\`${word}\` is not an error code. An entry starts with capital letters and four digits, as in E0001.`;
    this.contents.damage.push({ code: null, message, start, end: start + word.length });
    // The text of an entry with a misspelt code can still be stepped over whole.
    const string = this.take(/\w+[ \t]*:[ \t]*/y) ? this.strings.read(this.at) : undefined;
    if (string) this.at = string.end;
    if (string || this.take(/\w+(?=[ \t]*[,})\]])/y)) this.take(/[ \t]*,/y);
    else this.resume();
  }

  private abandon(entry: Declaration, message: string): void {
    entry.form = "damaged";
    delete entry.body;
    this.report(entry, message);
  }

  private report({ code, name }: Declaration, message: string): void {
    this.contents.damage.push({ code, message, ...name });
  }

  private resume(): void {
    for (;;) {
      const line = this.sees(RESUME);
      this.at = line ? line.index + line[0].length : this.text.length;
      if (!this.sees(CLOSING) || this.isClosing()) return;
    }
  }

  /** A bracket with more entries after it is a stray one, as from an example whose string lost its opening quote. */
  private isClosing(): boolean {
    if (!this.sees(CLOSING) || this.at < this.insideUntil) return false;
    const next = this.sees(INSIDE);
    if (next?.[1]) this.insideUntil = next.index;
    return !next?.[1];
  }

  private skipTrivia(): void {
    const trivia = { start: this.at, end: endOfTrivia(this.text, this.at) };
    for (const removed of removedCodes(this.text, trivia)) this.contents.declarations.push(removed);
    this.at = trivia.end;
  }

  private wordAt(at: number): string {
    return /^(?:\w+|\S+)/u.exec(this.text.slice(at, at + 20))?.[0] ?? "";
  }

  private sees(pattern: RegExp, at = this.at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = this.sees(pattern);
    this.at += match?.[0].length ?? 0;
    return match;
  }
}
