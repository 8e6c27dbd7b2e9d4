const FENCE = "```";

export function fenced(info: string, code: string) {
  return `${FENCE}${info}\n${code}\n${FENCE}\n`;
}

/** An explanation that breaks no rule. */
export function explanation(code: string, sentence = `A widget of kind ${code} was misused.`) {
  return `${sentence}\n\n${fenced(`compile_fail,${code}`, "widget!();")}`;
}

export function longEntry(code: string, markdown = explanation(code)) {
  return `${code}: r##"\n${markdown}"##,\n`;
}

export function longMacro(...entries: string[]) {
  return `register_long_diagnostics! {\n${entries.join("\n")}}\n`;
}

/** The list of codes as the compiler has it today. */
export function numberedList(...lines: string[]) {
  return `macro_rules! error_codes {\n    ($macro:path) => (\n        $macro!(\n${lines.join("\n")}\n        );\n    )\n}\n`;
}
