import { createHighlighterCoreSync, type HighlighterCore } from "@shikijs/core";
import { createJavaScriptRegexEngine } from "@shikijs/engine-javascript";
import rust from "@shikijs/langs/rust";
import toml from "@shikijs/langs/toml";

export interface Token {
  text: string;
  /** A class of the style sheet, which holds the colours for each kind of theme. */
  style: string;
}

/** The tokens of each line. */
export type Highlight = (code: string, language: "rust" | "toml") => Token[][];

const SCOPES: Readonly<Record<string, string[]>> = {
  comment: ["comment", "punctuation.definition.comment"],
  string: ["string", "constant.character"],
  number: ["constant.numeric"],
  keyword: ["keyword", "storage", "variable.language", "constant.language", "meta.interpolation"],
  control: ["keyword.control"],
  type: ["entity.name.type", "entity.name.namespace", "entity.name.module", "entity.name.section"],
  function: ["entity.name.function", "support.function"],
  variable: ["variable", "constant.other"],
  plain: ["keyword.operator"],
};

/** The policy forbids inline styles, so the theme's "colours" are the names of classes. */
const THEME = {
  name: "classes",
  fg: "plain",
  bg: "none",
  settings: Object.entries(SCOPES).map(([foreground, scope]) => ({ scope, settings: { foreground } })),
};

/** Bounded by length, not time: the first line also compiles the grammar, and a busy machine would cut it short. */
const LIMITS = { tokenizeMaxLineLength: 400, tokenizeTimeLimit: 0 };

export function createHighlight(): Highlight {
  let shiki: HighlighterCore | undefined;
  return (code, lang) => {
    shiki ??= createHighlighterCoreSync({
      themes: [THEME],
      langs: [rust, toml],
      engine: createJavaScriptRegexEngine(),
    });
    return shiki
      .codeToTokensBase(code, { lang, theme: THEME.name, ...LIMITS })
      .map((line) => line.map(({ content, color }) => ({ text: content, style: color || "plain" })));
  };
}
