import { expect, test } from "vitest";
import { errata } from "../../support/cli";
import { crate, readText, temporaryFolder } from "../../support/project";

const NARROWING = `fn store(size: u8) -> u8 {\n    size\n}\n\nfn main() {\n    let size = std::env::args().count();\n    store(size);\n}\n`;
const WITH_A_SLIP = `${NARROWING}\nfn other() {\n    let count = 1;\n    print!("{}", cuont);\n}\n`;

test("a guess is listed with what to check, and is not written", async () => {
  const cwd = temporaryFolder({ "main.rs": NARROWING });
  const { exitCode, stderr } = await errata(["fix", "main.rs", "--write"], { cwd });
  expect([exitCode, readText(cwd, "main.rs")]).toEqual([1, NARROWING]);
  expect(stderr).toMatch(
    /A guess was left: main\.rs:7: Cast `size` to `u8`\. Check: `size` changes silently[^]*--guess/,
  );
});

test("--guess adds the guesses to the sound fixes, and marks them", async () => {
  const cwd = temporaryFolder({ "main.rs": WITH_A_SLIP });
  const [sound, bold] = await Promise.all(
    [[], ["--guess"]].map(async (flags) => (await errata(["fix", "main.rs", "--json", ...flags], { cwd })).json()),
  );
  const guess = { code: "E0308", standing: "guess", doubt: expect.stringContaining("does not fit") };
  expect(sound).toMatchObject({ compiles: false, fixes: [{ code: "E0425", standing: "sound" }], guesses: [guess] });
  expect(bold).toMatchObject({ compiles: true, fixes: [{ standing: "sound" }, guess], guesses: [] });
});

test.each([
  ["only a guess", NARROWING, "a guess"],
  ["a fix inside an assertion", `fn main() {\n    assert_eq!(Some(1), 1);\n}\n`, "compiles"],
])("check promises no repair where there is %s", async (_, source, offered) => {
  const { stdout } = await errata(["check", "main.rs"], { cwd: temporaryFolder({ "main.rs": source }) });
  expect(stdout).toContain(offered);
  expect(stdout).toMatch(/\n1 error\.\n$/);
});

test("a rewrite that Clippy vouches for is sound, and its title reads as an order", async () => {
  const cwd = crate({
    "src/main.rs": `#![deny(clippy::len_zero)]\nfn main() {\n    print!("{}", vec![1].len() == 0);\n}\n`,
  });
  const { fixes } = (await errata(["fix", "--clippy", "--json"], { cwd })).json();
  expect(fixes).toMatchObject([
    { standing: "sound", title: expect.stringMatching(/^Change `.*` to `.*is_empty\(\)`$/) },
  ]);
});
