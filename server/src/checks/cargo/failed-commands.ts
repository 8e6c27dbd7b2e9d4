export interface Command {
  env: Record<string, string>;
  program: string;
  args: string[];
}

const FAILED = /^ {2}process didn't exit successfully: `/gm;
const VARIABLE = /^([A-Za-z_][\w.-]*)=(.*)$/s;

/** The commands that `cargo -vv` reports as failed, with the environment that it gave them. */
export function failedCommands(stderr: string, platform: NodeJS.Platform): Command[] {
  const commands: Command[] = [];
  let readTo = 0;
  for (const match of stderr.matchAll(FAILED)) {
    if (match.index < readTo) continue;
    const { words, end } = readWords(stderr, match.index + match[0].length, platform === "win32");
    const command = platform === "win32" ? windowsCommand(words) : commandOf(words);
    if (command) commands.push(command);
    readTo = end;
  }
  return commands;
}

function commandOf(words: readonly string[]): Command | undefined {
  const env: Record<string, string> = {};
  for (const [index, word] of words.entries()) {
    const [, name, value = ""] = VARIABLE.exec(word) ?? [];
    if (!name) return { env, program: word, args: words.slice(index + 1) };
    env[name] = value;
  }
  return undefined;
}

/** On Windows each variable is written `set NAME=value&& `. */
function windowsCommand(words: readonly string[]): Command | undefined {
  const rest = [...words];
  const variables: string[] = [];
  while (rest[0] === "set" && rest[1]?.endsWith("&&")) variables.push(rest.splice(0, 2)[1]?.slice(0, -2) ?? "");
  return commandOf([...variables, ...rest]);
}

/** Undoes shell quoting, up to the closing backtick. */
function readWords(text: string, start: number, windows: boolean): { words: string[]; end: number } {
  const token = windows ? /(\\*)"|\\+|[^\\" `]+|[ `]/y : /'([^']*)'|\\(.)|[^'\\ `]+|[ `]/sy;
  const words = [""];
  let quoted = false;
  token.lastIndex = start;
  let end = start;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    end = token.lastIndex;
    let part = windows ? match[0] : (match[1] ?? match[2] ?? match[0]);
    if (!quoted && match[0] === "`") return { words, end };
    if (!quoted && match[0] === " ") {
      words.push("");
      continue;
    }
    if (windows && match[1] !== undefined) {
      const escapesQuote = match[1].length % 2 === 1;
      part = "\\".repeat(match[1].length >> 1) + (escapesQuote ? '"' : "");
      if (!escapesQuote) quoted = !quoted;
    }
    words.push((words.pop() ?? "") + part);
  }
  return { words: [], end };
}
