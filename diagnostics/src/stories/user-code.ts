import { LineIndex } from "../compiler/positions";
import type { Span } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import type { Token } from "../syntax/tokens";
import { spelled, Surroundings } from "./surroundings";

const NAME = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;
const IS_NAME = new RegExp(`^${NAME}$`, "u");
const BINDING = new RegExp(`^(?:let (?:mut )?(${NAME})(?: : [^=]+)?|(${NAME}(?: \\. \\w+)*)) =(?: |$)`, "u");
const KEYWORDS = new Set("if while match for in return let else move mut ref as break fn impl yield".split(" "));
const LONGEST_QUOTE = 36;

/** Answers about the user's code at a span. Each is undefined unless the code plainly shows it. */
export class UserCode {
  private readonly seen = new Map<string, Surroundings>();
  private readonly indexes = new Map<string, LineIndex>();

  constructor(private readonly sources: Sources) {}

  text({ file, start, end }: Span): string {
    return this.sources.read(file)?.slice(start, end) ?? "";
  }

  /** From 1. */
  line({ file, start }: Span): number {
    const index = this.indexes.get(file) ?? new LineIndex(this.sources.read(file) ?? "");
    this.indexes.set(file, index);
    return index.positionAt(start).line + 1;
  }

  around(span: Span): Surroundings {
    const key = `${span.start}:${span.end}:${span.file}`;
    const found = this.seen.get(key) ?? new Surroundings(this.sources.read(span.file) ?? "", span);
    this.seen.set(key, found);
    return found;
  }

  /** The code itself, when it is short enough for a sentence. */
  snippet(span: Span): string | undefined {
    const text = this.text(span);
    return text && text.length <= LONGEST_QUOTE && !/[\n`]/.test(text) ? text : undefined;
  }

  /** `name` for a span that is just `name` or `mut name`. */
  name(span: Span): string | undefined {
    const text = this.text(span).replace(/^(?:ref\s+)?(?:mut\s+)?/, "");
    return IS_NAME.test(text) ? text : undefined;
  }

  /** The variable that a place starts from: `item` in `*item.count += 1`. */
  root(span: Span): string | undefined {
    const { own } = this.around(span);
    if (own[0]?.kind === "string") return /^\{?([\p{ID_Start}_]\p{ID_Continue}*)/u.exec(this.text(span))?.[1];
    const at = own.findIndex(({ text }) => !/^([&*]|mut)$/.test(text));
    return isName(own[at]) && !/^(::|[!({])$/.test(own[at + 1]?.text ?? "") ? own[at]?.text : undefined;
  }

  /** The function, method or macro that has the span, or a reference to it, as a whole argument. */
  callee(span: Span): string | undefined {
    const { lead, own, after, brackets } = this.around(span);
    const inFormatString = own[0]?.kind === "string";
    const whole =
      /(?:^|(?:^| ), ?)(?:&(?: mut)?)?$/.test(spelled(lead.slice(-3))) && /^[,)\]]$/.test(after[0]?.text ?? "");
    const { open, head } = brackets[0] ?? {};
    if (!head || !(whole || inFormatString)) return undefined;
    if (head.at(-1)?.text === "!" && isName(head.at(-2))) return `${head.at(-2)?.text}!`;
    if (open?.text !== "(" || !isName(head.at(-1)) || head.at(-2)?.text === "fn") return undefined;
    // `new` alone would say little.
    return /(?:^| )(\p{Lu}\w* :: \w+)$/u.exec(spelled(head.slice(-3)))?.[1]?.replaceAll(" ", "") ?? head.at(-1)?.text;
  }

  /** The method that is called on the span, or that the span is a call of. */
  method(span: Span): string | undefined {
    const { own, after } = this.around(span);
    const call = /^(?:\w+ \. )+(\w+) (?:\(|::)/.exec(spelled(own.slice(0, 20)));
    // In a chain of calls, nothing tells which one the compiler means.
    if (call) return spelled(own).includes(") .") ? undefined : call[1];
    return /^\. (\w+) (?:\(|::)/.exec(spelled(after.slice(0, 3)))?.[1];
  }

  /** The variable that the span's statement gives a value to. */
  binding(span: Span): string | undefined {
    const match = BINDING.exec(spelled(this.around(span).statement));
    return (match?.[1] ?? match?.[2])?.replaceAll(" ", "");
  }

  /** The variable whose whole value is the span. */
  boundTo(span: Span): string | undefined {
    const { lead, after } = this.around(span);
    return lead.at(-1)?.text === "=" && after[0]?.text === ";" ? this.binding(span) : undefined;
  }

  /** The struct whose literal has the span as the value of a field. */
  structAround(span: Span): string | undefined {
    const { lead, after, brackets } = this.around(span);
    const { open, head } = brackets[0] ?? {};
    const name = head?.at(-1)?.text ?? "";
    const isField = /(^|[:,])$/.test(spelled(lead.slice(-1))) && /^[,}]$/.test(after[0]?.text ?? "");
    const isLiteral =
      open?.text === "{" && /^\p{Lu}/u.test(name) && !/\b(fn|if|while|match|for|struct)\b/.test(spelled(head ?? []));
    return isField && isLiteral ? name : undefined;
  }

  /** True when the span is in what a `for` loop goes through. */
  isIterated(span: Span): boolean {
    return /(?:^| )for .* in(?: |$)/.test(spelled(this.around(span).statement.slice(0, 60)));
  }

  /** Where each loop that the span is in, or is the condition of, starts; innermost first. */
  loops(span: Span): number[] {
    const { statement, brackets } = this.around(span);
    const heads = [statement, ...brackets.filter(({ open }) => open.text === "{").map(({ head }) => head)];
    return heads.flatMap((head) => {
      const keyword = head.find(({ text }) => /^(loop|while|for|impl|fn)$/.test(text));
      return keyword && !/^(impl|fn)$/.test(keyword.text) ? [keyword.start] : [];
    });
  }

  /** True when `later` runs after `earlier` although it is written before it: a loop has gone round. */
  loopsBack(earlier: Span, later: Span): boolean {
    if (earlier.file !== later.file || later.end > earlier.start) return false;
    const between = this.text({ file: later.file, start: later.end, end: earlier.start });
    return /[;{}]/.test(between) && this.shareLoop(earlier, later);
  }

  shareLoop(a: Span, b: Span): boolean {
    return a.file === b.file && this.loops(a).some((loop) => this.loops(b).includes(loop));
  }

  /** What returns from the span: "`parse`", "the closure" or "the `async` block". */
  callable(span: Span): string | undefined {
    const { lead, brackets } = this.around(span);
    for (const head of [lead, ...brackets.map((bracket) => bracket.head)]) {
      const text = spelled(head);
      const name = /(?:^| )fn (\p{ID_Continue}+)/u.exec(text)?.[1];
      if (name) return `\`${name}\``;
      if (/(?:^|[=,] |move |return )\|/.test(text)) return "the closure";
      if (/(?:^| )async(?: move)?$/.test(text)) return "the `async` block";
    }
    return undefined;
  }

  /** The macro of the user's whose definition has the span. */
  macroAround(span: Span): string | undefined {
    const heads = this.around(span).brackets.map(({ head }) => spelled(head.slice(-3)));
    return heads.map((head) => /^macro_rules ! (\w+)$/.exec(head)?.[1]).find(Boolean);
  }

  /** The parameter whose type has the span. */
  parameter(span: Span): string | undefined {
    const { statement, own, after } = this.around(span);
    if (/^& (?:'\w+ )?(?:mut )?self\b/.test(spelled([...own, ...after].slice(0, 4)))) return "self";
    const before = spelled(statement);
    if (!/(?:^| )(?:fn|\|) /.test(before) || before.includes("->")) return undefined;
    const colon = statement.findLastIndex(({ text }) => text === ":");
    return isName(statement[colon - 1]) ? statement[colon - 1]?.text : undefined;
  }

  /** The one parameter whose type names the lifetime that is declared at the span. */
  parameterWith(lifetime: Span): string | undefined {
    const { lead, after } = this.around(lifetime);
    if (!lead.some(({ text }) => text === "fn")) return undefined;
    const open = after.findIndex(({ text }) => text === "(");
    const end = after.findIndex(({ text }, at) => at > open && /^(->|\{|;|where)$/.test(text));
    const list = after.slice(open, end);
    const owners = list.flatMap(({ text }, at) => {
      if (text !== this.text(lifetime)) return [];
      if (/^(?:mut )?self\b/.test(spelled(list.slice(at + 1, at + 3)))) return ["self"];
      return list[list.slice(0, at).findLastIndex((token) => token.text === ":") - 1]?.text ?? [];
    });
    return end > 0 && new Set(owners).size === 1 ? owners[0] : undefined;
  }
}

function isName(token: Token | undefined): boolean {
  return token?.kind === "word" && !KEYWORDS.has(token.text);
}
