import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { codeFromLink, mayHoldCode } from "../../client/src/code-shapes";
import { COMMANDS } from "../../client/src/contributions";
import { capabilities, contributes } from "../../package.json";

const doc = (name) => readFileSync(`${__dirname}/../../docs/${name}`, "utf8");
const settings = Object.keys(contributes.configuration.properties);

test("package.json declares exactly the commands that are registered", () => {
  expect(contributes.commands.map(({ command }) => command).sort()).toEqual([...COMMANDS].sort());
});

test("the docs name every command and setting", () => {
  expect(COMMANDS.filter((command) => !doc("use.md").includes(`\`${command}\``))).toEqual([]);
  expect(settings.filter((setting) => !doc("settings.md").includes(`\`${setting}\``))).toEqual([]);
});

test("every setting that can name a program, an argument or a path is restricted", () => {
  const open = Object.entries(contributes.configuration.properties).filter(
    ([, { type, enum: choices }]) => !["number", "boolean"].includes(type) && !choices,
  );
  expect(capabilities.untrustedWorkspaces.restrictedConfigurations).toEqual(
    expect.arrayContaining(open.map(([name]) => name)),
  );
});

test("only a Rust code is a reason to start the server", () => {
  const lines = ["error[E0382]", "TS2345", "0xE0382", "AE03821", "ABC0042", "plain words"];
  expect(lines.filter((line) => mayHoldCode(line, false))).toEqual(["error[E0382]"]);
  expect(lines.filter((line) => mayHoldCode(line, true))).toEqual(["error[E0382]", "TS2345", "ABC0042"]);
});

test.each([
  ["/E0382", "", "E0382"],
  ["/explain/clippy::needless_return/", "", "clippy::needless_return"],
  ["/explain", "code=e0382", "e0382"],
  ["/<b>", "", undefined],
  ["", "", undefined],
])("the link %s?%s names %s", (path, query, code) => expect(codeFromLink({ path, query })).toBe(code));
