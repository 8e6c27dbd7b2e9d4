export interface Mention {
  code: string;
  start: number;
  end: number;
}

const LEVELS = new Set(["allow", "warn", "deny", "forbid", "expect"]);
/** Far more than the longest list of lints at the top of a crate. */
const LONGEST_ATTRIBUTE = 50_000;
/** A comment or a reason inside an attribute may quote another attribute. */
const QUOTED_ATTRIBUTES = 8;
const RUST_TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\]|\\[^])*"?|\w+(?:::\w+)*|\S/g;

export function lintInAttribute(text: string, offset: number): Mention | undefined {
  const from = Math.max(0, offset - LONGEST_ATTRIBUTE);
  const openings = [...text.slice(from, offset).matchAll(/#!?\[/g)].slice(-QUOTED_ATTRIBUTES).reverse();
  for (const opening of openings) {
    const start = from + opening.index + opening[0].length;
    const mention = lintInArguments(text.slice(start, offset + 200), offset - start);
    if (mention) return { code: mention.code, start: start + mention.start, end: start + mention.end };
  }
  return undefined;
}

function lintInArguments(attribute: string, offset: number): Mention | undefined {
  const calls: string[] = [];
  let previous = "";
  for (const { 0: token, index: start } of attribute.matchAll(RUST_TOKEN)) {
    const end = start + token.length;
    if (start > offset || token === "]") return undefined;
    if (end >= offset && /^[a-z]/.test(token)) {
      const isLevel = LEVELS.has(calls.pop() ?? "") && calls.every((call) => call === "cfg_attr");
      return isLevel && !/^\s*[=(]/.test(attribute.slice(end)) ? { code: token, start, end } : undefined;
    }
    if (token === "(") calls.push(previous);
    else if (token === ")") calls.pop();
    previous = token;
  }
  return undefined;
}

const TOML_TOKEN =
  /#.*|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"[^"\\\n]*(?:\\.[^"\\\n]*){0,10000}"?|'[^'\n]*'?|[\w-]+|[^ \t\r]/g;

/** TOML parsers give no positions, and a manifest being edited may not parse, so this follows the keys itself. */
export function lintInManifest(text: string, offset: number): Mention | undefined {
  let table: string[] = [];
  let key: string[] = [];
  let expecting: "key" | "header" | "value" = "key";
  /** For each open inline table, how much of `key` leads to it; null for an array. */
  const open: (number | null)[] = [];

  for (const { 0: token, index } of text.matchAll(TOML_TOKEN)) {
    if (index > offset) break;
    const inside = open.at(-1);
    if (token === "\n" && inside === undefined) [key, expecting] = [[], "key"];
    else if (token === "[" && expecting !== "value") [table, key, expecting, open.length] = [[], [], "header", 0];
    else if (token === "]" && expecting === "header") [table, key, expecting] = [key, [], "value"];
    else if (token === "=") expecting = "value";
    else if (token === "[") open.push(null);
    else if (token === "{") [open[open.length], expecting] = [key.length, "key"];
    else if (token === "}" || token === "]") [open.length, expecting] = [Math.max(0, open.length - 1), "value"];
    else if (token === "," && typeof inside === "number") [key.length, expecting] = [inside, "key"];
    else if (expecting !== "value" && /^[\w"'-]/.test(token)) {
      const name = token.replace(/^["']|["']$/g, "");
      key.push(name);
      if (index + token.length < offset) continue;
      const code = lintAtPath([...table, ...key]);
      const start = index + token.indexOf(name);
      return code ? { code, start, end: start + name.length } : undefined;
    }
  }
  return undefined;
}

function lintAtPath(path: readonly string[]): string | undefined {
  const [section, tool, name, ...deeper] = path[0] === "workspace" ? path.slice(1) : path;
  if (section !== "lints" || !name || deeper.length > 0) return undefined;
  return (tool === "rust" ? "" : `${tool}::`) + name.replaceAll("-", "_");
}
