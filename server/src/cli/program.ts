import { Command, CommanderError, Option } from "commander";
import { version } from "../../../package.json";
import { Failure } from "../system/failure";
import { EDITIONS } from "../workspace/settings";
import { FORMATS } from "./formats/names";

interface Subcommand {
  run(args: string[], options: never): Promise<number>;
}

const EXIT_CODES = `
Exit codes:
  0  done, and no errors remain
  1  errors remain, or nothing was found
  2  wrong usage, or the job could not be run`;

/** Returns the exit code, or undefined when the language server has taken over. */
export async function runProgram(args: string[], serve: () => void): Promise<number | undefined> {
  let exitCode: number | undefined = 0;
  const program = new Command("errata")
    .description("Explains Rust compiler errors, and finds fixes that the compiler confirms.")
    .version(version)
    .addHelpText("after", EXIT_CODES)
    .exitOverride()
    .configureOutput({ writeErr: () => undefined });

  const add = (parent: Command, usage: string, description: string, load: () => Promise<Subcommand>): Command => {
    const command = parent.command(usage).description(description).option("--json", "print the result as JSON");
    return command.action(async () => {
      exitCode = await (await load()).run(command.args, command.opts<never>());
    });
  };
  const lookingUp = (command: Command): Command => command.option("--registry <path>", "read this registry alone");
  const checking = (command: Command): Command =>
    command
      .addOption(new Option("--edition <year>", "the edition of a lone file").choices(EDITIONS).default("2021"))
      .option("--since <rev>", "find what you changed by comparing with this git revision, in place of HEAD")
      .option("--clippy", "run Clippy in place of the plain check")
      .option(
        "--cargo-arg <arg>",
        "pass an argument to cargo, as in --cargo-arg=--all-features; repeatable",
        (arg, all: string[] = []) => [...all, arg],
      );

  lookingUp(
    add(
      program,
      "explain <code>",
      "explain a code or lint; with -, each code in compiler output on standard input",
      () => import("./explain"),
    ),
  );
  lookingUp(add(program, "list", "list the error codes", () => import("./list"))).option(
    "--lints",
    "list the lints instead",
  );
  lookingUp(add(program, "search <words...>", "find a code by words or by a pasted message", () => import("./search")));
  checking(
    add(
      program,
      "check [path]",
      "check a Cargo project or a lone .rs file, and explain each error",
      () => import("./check"),
    ),
  )
    .addOption(new Option("--format <format>", "how to print the result; human by default").choices(FORMATS))
    .option("--warnings", "include warnings")
    .option("--no-fixes", "do not look for fixes");
  checking(
    add(
      program,
      "fix [path]",
      "print a repair that the compiler has confirmed, as a unified diff",
      () => import("./fix"),
    ),
  )
    .option("--write", "apply the repair")
    .option("--guess", "also use fixes that compile and may not be what you meant")
    .option("--test", "run the tests on the repair, and write none whose tests fail")
    .option("--add-dependencies", "may add, download and build packages that the project does not have yet");
  const registry = program.command("registry").description("tools for the authors of a registry");
  add(registry, "check <path>", "lint a registry", () => import("./registry-check")).option(
    "--examples",
    "also compile its examples",
  );
  add(program, "clean", "remove Errata's target directories and mirrors", () => import("./clean"));
  const mcp = program.command("mcp").description("serve coding agents: the Model Context Protocol, for this directory");
  checking(mcp)
    .option("--cargo-path <program>", "the cargo to run, in place of the one on the PATH")
    .action(async () => {
      exitCode = await (await import("../mcp/serve")).serve(mcp.opts());
    });
  program
    .command("lsp")
    .description("run the language server")
    .option("--stdio", "talk over standard input and output, which is the only way")
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(() => {
      exitCode = undefined;
      serve();
    });

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return 0;
    const cause = error.code === "commander.help" ? "no command was given" : error.message.replace(/^error: |\.$/g, "");
    const known = program.commands.find((command) => command.name() === args[0]);
    throw new Failure(`${cause}. Run \`errata ${known ? `${known.name()} ` : ""}--help\`.`);
  }
}
