import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { readCompilerOutput } from "../../../diagnostics/src/compiler/rendered-output";
import { runProcess } from "../../../server/src/system/run-process";
import { compilerOutput } from "../stories/check-cases";
import { crate } from "../../support/project";

const PROGRAM = {
  "lib.rs": `pub fn f(name: String) {
    let mut a = 1;
    let mut b = a;
    drop((name, b));
    name.len(); // error[E0999]: only a comment
}
pub fn g(mut all: Vec<u8>) { let one = &all[0]; all.clear(); let _ = *one + 1; }
`,
};
const FOUND = ["unused_mut lib.rs:2:9", "unused_mut lib.rs:3:9", "E0382 lib.rs:5:5", "E0502 lib.rs:7:49"];

const found = (text: string) => readCompilerOutput(text).map((p) => `${p.code} ${p.file}:${p.line}:${p.column}`);
const codes = (text: string) => readCompilerOutput(text).map(({ code }) => code);
const eachLine = (text: string, change: (line: string, at: number) => string) =>
  text.split("\n").map(change).join("\n");

let plain: string;
let json: string;
beforeAll(async () => {
  plain = await compilerOutput(PROGRAM, []);
  json = await compilerOutput(PROGRAM, ["--error-format=json"]);
});

test("reads the message, the labels and each diagnostic's own text", () => {
  const problems = readCompilerOutput(plain);
  expect(found(plain)).toEqual(FOUND);
  expect(problems[2]).toMatchObject({
    level: "error",
    message: "borrow of moved value: `name`",
    span: null,
    labels: [],
  });
  expect(problems[2]!.notes.map(({ level, message }) => `${level}: ${message.slice(0, 24)}`)).toEqual([
    "note: move occurs because `nam",
    "note: value moved here",
    "note: value borrowed here afte",
    "help: consider cloning the val",
  ]);
  expect(problems.map(({ rendered }) => rendered.trim())).toEqual(
    readCompilerOutput(json).map(({ rendered }) => rendered.trim()),
  );
});

describe("gives the same problems", () => {
  test.each<[string, (line: string, at: number) => string]>([
    ["with CRLF", (line) => `${line}\r`],
    [
      "from GitHub Actions",
      (line, at) => `2025-03-01T10:00:${10 + (at % 50)}.1234567Z ${at === 0 ? "##[warning]" : ""}${line}`,
    ],
    ["from gh run view", (line) => `build\tRun cargo check\t2025-03-01T10:00:01.1234567Z ${line}`],
    ["from GitLab", (line) => `2025-03-01T10:00:01.123456Z 01E \x1b[0K${line}`],
    ["from Jenkins", (line) => `[2025-03-01T10:00:01.123Z] ${line}`],
    ["from Docker", (line, at) => `#12 ${(9.5 + at / 10).toFixed(2)} ${line}`],
    ["from Compose", (line) => `api-1  | ${line}`.trimEnd()],
    ["from Nix", (line) => `demo> ${line}`],
    ["with log levels", (line) => `[INFO] [stderr] ${line}`],
    ["from npm", (line) => `npm ERR! ${line}`],
    ["quoted in a reply", (line) => `> ${line}`.trimEnd()],
    ["indented", (line) => line && `      ${line}`],
    ["with the spaces of a web page", (line) => line.replaceAll(" ", "\u00a0")],
    ["after a progress bar", (line, at) => (at === 0 ? `    Building [=>  ] 1/2\r\x1b[K${line}` : line)],
  ])("%s", (_, change) => expect(readCompilerOutput(eachLine(plain, change))).toEqual(readCompilerOutput(plain)));

  test("with colours, also when a pager has spelled them out", async () => {
    const coloured = await compilerOutput(PROGRAM, ["--color=always"]);
    expect(coloured).toContain("\x1b[");
    expect(readCompilerOutput(coloured)).toEqual(readCompilerOutput(plain));
    expect(readCompilerOutput(coloured.replaceAll("\x1b", "^["))).toEqual(readCompilerOutput(plain));
  });

  test("through Windows PowerShell", () => {
    const [first, ...rest] = plain.split("\n");
    const record = [
      `cargo : ${first}`,
      "At line:1 char:1",
      "+ cargo check 2> log.txt",
      "+ ~~~~~~~~~~~~~~~~~~~~~~",
      "    + CategoryInfo          : NotSpecified: (warning: variab...d to be mutable:String) [], RemoteE ",
      "   xception",
      "    + FullyQualifiedErrorId : NativeCommandError",
      " ",
    ];
    const wrapped = rest.map(
      (line) => line.replace(/^(.{60,79} )(?=[a-z])/, "$1\r\n") || "System.Management.Automation.RemoteException",
    );
    expect(wrapped.join("")).toContain("\r\n");
    expect(readCompilerOutput([...record, ...wrapped].join("\r\n"))).toEqual(readCompilerOutput(plain));
  });
});

test("reads JSON: bare, prefixed and pretty-printed", () => {
  const pretty = json
    .trim()
    .split("\n")
    .map((line) => JSON.stringify(JSON.parse(line), null, 2));
  for (const text of [json, eachLine(json, (line) => `#8 1.20 ${line}`), pretty.join("\n")])
    expect(found(text)).toEqual(FOUND);
});

test("reads the short format", async () => {
  const short = await compilerOutput(PROGRAM, ["--error-format=short"]);
  expect(found(short)).toEqual(FOUND.map((entry) => entry.replace("unused_mut", "null")));
  expect(found(`api | C:\\My Code\\lib.rs:5:5: error[E0382]: gone\nx.c:1:2: error: not Rust`)).toEqual([
    "E0382 C:\\My Code\\lib.rs:5:5",
  ]);
});

test("reads Rust 1.63, and nightly's Unicode and test formats", async () => {
  expect(found(await compilerOutput(PROGRAM, [], "1.63"))).toEqual(FOUND);
  const unicode = await compilerOutput(PROGRAM, ["-Zunstable-options", "--error-format=human-unicode"], "newest");
  expect(readCompilerOutput(unicode).map(({ notes }) => notes.length)).toEqual(
    readCompilerOutput(plain).map(({ notes }) => notes.length),
  );
  expect(found(unicode)).toEqual(FOUND);
  const ui = (await compilerOutput(PROGRAM, ["-Zui-testing"], "newest")).replaceAll("lib.rs", "$DIR/lib.rs");
  expect(ui).toContain("LL |");
  expect(found(ui)).toEqual(FOUND.map((entry) => entry.replace(" ", " $DIR/")));
});

test("reads compilers from before the present format", () => {
  const text = `src/main.rs:5:20: 5:21 error: use of moved value: \`s\` [E0382]
src/main.rs:5     println!("{}", s);
                                 ^
src/main.rs:4:9: 4:10 note: \`s\` moved here
<anon>:2:18: 2:21 error: mismatched types:
 expected \`i32\`,
    found \`&'static str\` [E0308]
error: cannot assign twice [--explain E0384]
 --> src/main.rs:3:5
3 |>     x = 2;
error: aborting due to 3 previous errors`;
  expect(found(text)).toEqual(["E0382 src/main.rs:5:20", "E0308 <anon>:2:18", "E0384 src/main.rs:3:5"]);
  expect(readCompilerOutput(text)[0]!.notes.map(({ message }) => message)).toEqual(["`s` moved here"]);
});

test("names a lint however it was turned on", async () => {
  const source = "pub fn f() { let mut a = 1; let _ = a; }";
  for (const [attribute, args] of [
    ["", ["-D", "unused-mut"]],
    ["", ["-D", "warnings"]],
    ["#![deny(unused_mut)]\n", []],
    ["#![deny(unused)]\n", []],
  ] as const) {
    expect(codes(await compilerOutput({ "lib.rs": attribute + source }, [...args]))).toEqual(["unused_mut"]);
  }
});

test("reads cargo: a Clippy lint, JSON messages, and a failure with its cause", async () => {
  const cargo = async (files: Record<string, string>, ...args: string[]) =>
    runProcess({ command: "cargo", args: [...args, "--offline"], cwd: crate(files) });
  const clippy = await cargo({ "src/lib.rs": "pub fn f() -> u8 {\n    return 1;\n}\n" }, "clippy");
  expect(codes(clippy.stderr)).toEqual(["clippy::needless_return"]);
  const { stdout, stderr } = await cargo({ "src/lib.rs": PROGRAM["lib.rs"] }, "check", "--message-format=json");
  expect(codes(stdout + stderr)).toEqual(["unused_mut", "unused_mut", "E0382", "E0502"]);
  const [failure, ...others] = readCompilerOutput((await cargo({}, "check")).stderr);
  expect(others).toEqual([]);
  expect(failure).toMatchObject({ code: null, file: "", message: expect.stringContaining("failed to parse manifest") });
  expect(failure!.notes[0]!.message).toMatch(/^no targets specified/);
});

describe("output that is cut", () => {
  test("at its end keeps every code whose heading is there", () => {
    for (let end = 0; end <= plain.length; end += 3) {
      const text = plain.slice(0, end);
      const expected = ["E0382", "E0502"].filter((code) => text.includes(`error[${code}`));
      expect(codes(text).filter((code) => code?.startsWith("E"))).toEqual(expected);
    }
  });

  test("at its start still has the codes, from the closing remark", () => {
    const last = plain.indexOf("Some errors have");
    for (let start = 0; start <= last; start += 3) {
      const errors = codes(plain.slice(start)).filter((code) => code?.startsWith("E") && code !== "E0999");
      expect(errors.sort()).toEqual(["E0382", "E0502"]);
    }
  });

  test("inside a JSON message keeps its code", () => {
    const line = json.split("\n").find((each) => each.includes('"code":"E0382"'))!;
    for (const text of [line.slice(0, 200), line.slice(0, -30), line.slice(2000)]) {
      expect(readCompilerOutput(text)).toMatchObject([{ code: "E0382", message: "borrow of moved value: `name`" }]);
    }
  });
});

test("finds nothing in what other tools say", () => {
  const text =
    'collect2: error: ld returned 1\nthread panicked: parse error: bad\n{"level":"error","message":"x"}\nhash 9E0382A';
  expect(readCompilerOutput(text)).toEqual([]);
});

test("never throws, and leaves no control character", () => {
  const pieces = [
    ...plain.split(/(?<=\n)/),
    ...json.match(/[^]{1,400}/g)!.slice(0, 12),
    ..."\x1b\x9b\r\0{}",
    "error: ",
    "Caused by:\n",
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }), (text) => {
      for (const { rendered, message } of readCompilerOutput(text))
        expect(rendered + message).not.toMatch(/[^\P{Cc}\n\t]/u);
    }),
    { seed: 5, numRuns: 500 },
  );
});
