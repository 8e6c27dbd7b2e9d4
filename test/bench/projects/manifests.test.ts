import { expect, test } from "vitest";
import { damageToManifests } from "./manifests";

const BEFORE = `[dependencies]
# The runtime
tokio = { version = "1", features = ["rt", "macros"] }
anyhow = "1" # errors
`;

function damageOf(before: string, after: string) {
  return damageToManifests(new Map([["Cargo.toml", BEFORE]]), new Map([["Cargo.toml", BEFORE.replace(before, after)]]));
}

test("a manifest may gain features and dependencies", () => {
  expect(damageOf('"rt", ', '"rt", "fs", ')).toBeUndefined();
  expect(damageOf('anyhow = "1"', 'log = "0.4"\nanyhow = { version = "1", features = ["backtrace"] }')).toBeUndefined();
});

test("it may not lose a comment or its order", () => {
  expect(damageOf(" # errors", "")).toBe("A manifest lost a comment: # errors");
  expect(damageOf('"rt", "macros"', '"macros", "rt"')).toMatch(/lost its order/);
  expect(damageOf(BEFORE, '[dependencies]\n# The runtime\nanyhow = "1" # errors\ntokio = "1"\n')).toMatch(
    /lost its order/,
  );
});
