export interface Command {
  env: Record<string, string>;
  program: string;
  args: string[];
}

/** How cargo prints a command on one system. */
export interface CommandStyle {
  /** Whether each variable is written `set NAME=value&& `, as it is on Windows. */
  setsVariables: boolean;
  quoting: "unix" | "windows";
  /** cargo does not quote the program, so only the disk can tell where a path with spaces ends. */
  isProgram(file: string): boolean;
}

const FAILED = /^ {2}process didn't exit successfully: `/gm;
const VARIABLE = { unix: /([A-Za-z_][\w.-]*)=/y, windows: /set ([^\s=]+)=/y };
const TOKEN = { unix: /'([^']*)'|\\(.)|[^'\\ `]+|[ `]/sy, windows: /(\\*)"|\\+|[^\\" `]+|[ `]/y };
const LONGEST_PROGRAM = 4096;

/** The commands that `cargo -vv` reports as failed, with the environment that it gave them. */
export function failedCommands(stderr: string, style: CommandStyle): Command[] {
  const commands: Command[] = [];
  const reader = new CommandReader(stderr, style);
  for (const match of stderr.matchAll(FAILED)) {
    const command = match.index >= reader.position ? reader.read(match.index + match[0].length) : undefined;
    if (command) commands.push(command);
  }
  return commands;
}

class CommandReader {
  position = 0;

  constructor(
    private readonly text: string,
    private readonly style: CommandStyle,
  ) {}

  read(start: number): Command | undefined {
    this.position = start;
    const env = this.variables();
    const program = this.program();
    const args: string[] = [];
    while (this.text[this.position] === " ") {
      this.position++;
      args.push(this.word());
    }
    return program && this.isAtEnd() ? { env, program, args } : undefined;
  }

  private variables(): Record<string, string> {
    const env: Record<string, string> = {};
    const variable = VARIABLE[this.style.setsVariables ? "windows" : "unix"];
    for (let match = this.next(variable); match; match = this.next(variable)) {
      const value = this.word();
      env[match[1] ?? ""] = this.style.setsVariables ? value.replace(/&&$/, "") : value;
      this.position++;
    }
    return env;
  }

  private program(): string {
    const line = this.text.slice(this.position, this.position + LONGEST_PROGRAM).split("\n", 1)[0] ?? "";
    const beginnings = Array.from(line.matchAll(/ |` \(/g), ({ index }) => line.slice(0, index));
    const isPath = /[\\/]/.test(beginnings[0] ?? "");
    const program = (isPath && beginnings.find((file) => this.style.isProgram(file))) || (beginnings[0] ?? "");
    this.position += program.length;
    return program;
  }

  /** Undoes the quoting, up to a space or the command's closing backtick. */
  private word(): string {
    const { quoting } = this.style;
    let word = "";
    let quoted = false;
    while (quoted || (this.text[this.position] !== " " && !this.isAtEnd())) {
      const token = this.next(TOKEN[quoting]);
      if (!token) break;
      const [whole, first, second] = token;
      if (quoting === "unix" || first === undefined) {
        word += first ?? second ?? whole;
        continue;
      }
      const escapesQuote = first.length % 2 === 1;
      word += "\\".repeat(first.length >> 1) + (escapesQuote ? '"' : "");
      if (!escapesQuote) quoted = !quoted;
    }
    return word;
  }

  private isAtEnd(): boolean {
    return this.text.startsWith("` (", this.position);
  }

  private next(pattern: RegExp): RegExpExecArray | null {
    const sticky = new RegExp(pattern);
    sticky.lastIndex = this.position;
    const match = sticky.exec(this.text);
    if (match) this.position = sticky.lastIndex;
    return match;
  }
}
