import { describe, expect, test } from "vitest";
import { MANY_TARGETS } from "../../../../server/src/checks/cargo/selection";
import { recordingRustc } from "../../../support/checks";
import { errata } from "../../../support/cli";
import { startServer } from "../../../support/lsp";
import { MADE_MUTABLE, REASSIGNED } from "../../../support/programs";
import { crate, manifest, temporaryFolder } from "../../../support/project";
import { applyConfirmedFix, firstError } from "../../../support/quick-fixes";

const NUMBERS = Array.from({ length: MANY_TARGETS + 2 }, (_, number) => number);
const PROGRAMS = Object.fromEntries(NUMBERS.map((number) => [`src/bin/p${number}.rs`, REASSIGNED]));
const [FIRST, SECOND] = ["src/bin/p0.rs", "src/bin/p1.rs"] as const;

describe("in a package of many broken programs", () => {
  test("`fix FILE` compiles only the program that reads the file, and its tests", async () => {
    const rustc = recordingRustc();
    const cwd = crate({
      ...PROGRAMS,
      "src/bin/deep/main.rs": "mod part;\nfn main() { part::run(); }\n#[test]\nfn works() { let _: u8 = true; }\n",
      "src/bin/deep/part.rs": REASSIGNED.replace("fn main", "pub fn run"),
    });
    const { exitCode, stderr } = await errata(["fix", FIRST], { cwd, env: rustc.env });
    expect([exitCode, stderr]).toEqual([0, expect.stringContaining("was checked: the program `p0`.")]);
    expect(rustc.runs()).toEqual(["p0", "p0 replayed"]);
    expect((await errata(["fix", "--json", "src/bin/deep/part.rs"], { cwd })).json()).toMatchObject({
      fixes: [{ code: "E0384" }],
      remaining: [{ code: "E0308" }],
    });
  });

  test("the editor checks the saved program alone, and keeps the errors of the others that it has seen", async () => {
    const rustc = recordingRustc();
    const client = await startServer(crate(PROGRAMS), { env: rustc.env });
    expect(await applyConfirmedFix(client, SECOND)).toBe(MADE_MUTABLE);
    await client.change(SECOND, REASSIGNED);
    expect(await applyConfirmedFix(client, FIRST)).toBe(MADE_MUTABLE);
    await client.save(FIRST);
    await client.diagnosticsOf(FIRST, (diagnostics) => diagnostics.length === 0);
    expect((await firstError(client, SECOND)).code).toBe("E0384");
    expect(new Set(rustc.runs())).toEqual(new Set(["p0", "p0 replayed", "p1", "p1 replayed"]));
  });
});

describe("a fix for one program that changes the library", () => {
  const files = (other: string) => ({
    "src/lib.rs": "fn drop() {}\n",
    [FIRST]: "fn main() { demo::drop(); }\n",
    [SECOND]: other,
  });

  test("is not blamed for the errors that another program had", async () => {
    const result = await errata(["fix", "--json", FIRST], { cwd: crate(files(REASSIGNED)) });
    expect(result.json()).toMatchObject({ compiles: true, diff: expect.stringContaining("+pub fn drop") });
  });

  test("does not compile if it breaks another program", async () => {
    const usesPrelude = "use demo::*;\nfn main() { drop(1); }\n";
    const result = await errata(["fix", "--json", FIRST], { cwd: crate(files(usesPrelude)) });
    expect(result.json().compiles).toBe(false);
  });
});

test("in a workspace of many broken libraries, `fix FILE` compiles only that package", async () => {
  const rustc = recordingRustc();
  const members = NUMBERS.flatMap((number) => [
    [`p${number}/Cargo.toml`, manifest(`p${number}`)],
    [`p${number}/src/lib.rs`, REASSIGNED.replace("fn main", "pub fn run")],
  ]);
  const cwd = temporaryFolder({
    "Cargo.toml": '[workspace]\nresolver = "2"\nmembers = ["p*"]\n',
    ...Object.fromEntries(members),
  });
  expect((await errata(["fix", "p3/src/lib.rs"], { cwd, env: rustc.env })).exitCode).toBe(0);
  expect(rustc.runs()).toEqual(["p3", "p3 replayed", "p3 test", "p3 test replayed"]);
});
