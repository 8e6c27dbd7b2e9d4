import { expect, test } from "vitest";
import { CheckPolicy } from "../../../server/src/workspace/check-policy";
import { readRustAnalyzerSettings } from "../../../server/src/workspace/rust-analyzer-settings";

const PLAIN = { command: "check", extraArgs: [], extraEnv: {}, allTargets: true, onSave: true };

test.each<[object, object]>([
  [{}, {}],
  [{ cargo: { features: "all", noDefaultFeatures: true } }, { extraArgs: ["--all-features"] }],
  [
    { cargo: { features: ["a", "b"], noDefaultFeatures: true } },
    { extraArgs: ["--no-default-features", "--features", "a,b"] },
  ],
  [{ cargo: { features: ["a"] }, check: { features: [] } }, {}],
  [{ cargo: { features: ["a"] }, check: { features: null } }, { extraArgs: ["--features", "a"] }],
  [{ "cargo.target": "wasm32-wasip1" }, { extraArgs: ["--target", "wasm32-wasip1"] }],
  [{ cargo: { target: "a" }, check: { targets: ["b", "c"] } }, { extraArgs: ["--target", "b", "--target", "c"] }],
  [
    { cargo: { extraArgs: ["--locked", "--target-dir", "mine"] }, check: { extraArgs: ["--", "-Dwarnings"] } },
    { extraArgs: ["--locked", "--", "-Dwarnings"] },
  ],
  [{ cargo: { extraEnv: { A: "1", B: "1" } }, check: { extraEnv: { B: 2 } } }, { extraEnv: { A: "1", B: "2" } }],
  [{ cargo: { allTargets: false } }, { allTargets: false }],
  [{ checkOnSave: false }, { onSave: false }],
  [{ checkOnSave: { command: "clippy" } }, { command: "clippy" }],
  [
    {
      cargo: { features: ["ignored"] },
      check: { overrideCommand: ["cargo", "+beta", "clippy", "-p", "{label}", "--message-format=json", "--release"] },
    },
    { command: "clippy", extraArgs: ["--release"], extraEnv: { RUSTUP_TOOLCHAIN: "beta" }, allTargets: false },
  ],
  [{ cargo: { features: 7, extraEnv: "x" }, check: [] }, {}],
])("%j", (given, expected) => expect(readRustAnalyzerSettings(given).check).toEqual({ ...PLAIN, ...expected }));

test("a command that is not cargo's check is only named", () => {
  expect(readRustAnalyzerSettings({ check: { overrideCommand: ["./x.py", "check"] } })).toEqual({
    check: PLAIN,
    ignoredCodes: [],
    otherCommand: "./x.py check",
  });
});

test("nothing is taken from an untrusted workspace", () => {
  const given = { "rust-analyzer": { check: { command: "clippy" } } };
  const commandWhen = (trusted: boolean) =>
    new CheckPolicy(given, { trusted, rustAnalyzer: true }, () => undefined).settings.check.command;
  expect([commandWhen(true), commandWhen(false)]).toEqual(["clippy", "check"]);
});
