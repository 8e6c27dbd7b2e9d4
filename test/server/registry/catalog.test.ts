import { existsSync, readFileSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { entryFromMarkdown } from "../../../diagnostics/src/registry/entry-from-markdown";
import { newestToolchain } from "../../../scripts/tools/toolchains";
import { Catalog } from "../../../server/src/registry/catalog";
import { Cancelled, Failure } from "../../../server/src/system/failure";
import type { Toolchain } from "../../../server/src/toolchain/toolchain";
import { temporaryFolder } from "../../support/project";
import { toolchain } from "../../support/rustc";

/** Opens a catalog on a cache, and tells whether the compiler had to be asked. */
async function open(cache: string, compiler: Toolchain) {
  const catalog = new Catalog({ cache });
  let indexings = 0;
  await catalog.useToolchain(compiler, undefined, { parts: ["codes"], onIndexing: () => indexings++ });
  return { catalog, indexings };
}

test("the snapshot answers with no toolchain, in any spelling", () => {
  const catalog = new Catalog();
  expect(catalog.find("382")).toMatchObject({
    entry: { code: "E0382", status: "active" },
    origin: expect.stringMatching(/^rustc 1\.\d+\.\d+, packaged with Errata$/),
  });
  expect(catalog.find("unused-mut")?.entry.code).toBe("unused_mut");
  expect(catalog.find("E0020")).toBeUndefined();
  expect(catalog.nearest("E0020").map(({ code }) => code)).toContain("E0023");
  expect(catalog.nearest("needless_retrun")[0]?.code).toBe("clippy::needless_return");
});

test("the snapshot's own compiler needs no work", async () => {
  const cache = path.join(temporaryFolder(), "cache");
  const catalog = new Catalog({ cache });
  await catalog.useToolchain({ ...(await toolchain()), rustc: "never-run" });
  expect([existsSync(cache), catalog.revision]).toEqual([false, 0]);
  expect(catalog.find("E0382")?.origin).toMatch(/this project's toolchain$/);
});

test("workspace entries come first, and the revision follows their content", () => {
  const catalog = new Catalog();
  const count = catalog.entries().length;
  const own = (text: string) =>
    ["E0382", "ABC0042"].map((code) => ({ entry: entryFromMarkdown(code, text), origin: "codes/" }));
  const revisions = ["Ours.", "Ours.", "Edited."].map(
    (text) => (catalog.setWorkspaceEntries(own(text)), catalog.revision),
  );
  expect(revisions).toEqual([1, 1, 2]);
  expect(catalog.find("e0382")).toMatchObject({ entry: { title: "Edited." }, origin: "codes/" });
  expect(catalog.entries()).toHaveLength(count + 1);
  expect(catalog.nearest("ABC0043")[0]?.code).toBe("ABC0042");
  catalog.setWorkspaceEntries([]);
  expect(catalog.find("abc0042")).toBeUndefined();
  expect(catalog.entries()).toHaveLength(count);
});

describe("the cache", () => {
  test("is shared by two windows, read by the next, and rebuilt when damaged", async () => {
    const [cache, compiler] = [temporaryFolder(), await newestToolchain()];
    const [first, second] = await Promise.all([open(cache, compiler), open(cache, compiler)]);
    expect(first.catalog.find("E0382")?.origin).toBe(`rustc ${compiler.release}, this project's toolchain`);
    expect(first.catalog.revision).toBe(1);
    expect(second.catalog.entries()).toEqual(first.catalog.entries());
    expect(readdirSync(cache)).toHaveLength(1);
    expect((await open(cache, compiler)).indexings).toBe(0);

    const file = path.join(cache, readdirSync(cache)[0]!);
    const whole = readFileSync(file, "utf8");
    const lineEnd = whole.indexOf("\nE0382\t") + 1;
    for (const damaged of [
      "",
      whole.slice(0, lineEnd),
      whole.replace("borrow", "burrow"),
      whole.replace('"format":', '"format":9'),
    ]) {
      writeFileSync(file, damaged);
      expect((await open(cache, compiler)).indexings).toBe(1);
      expect(readFileSync(file, "utf8") === whole).toBe(true);
    }
  });

  test("need not be writable", async () => {
    // Permissions do not stop root, but a file in the folder's place does.
    const blocked = path.join(temporaryFolder(), "file");
    writeFileSync(blocked, "");
    const compiler = await newestToolchain();
    const { catalog } = await open(path.join(blocked, "cache"), compiler);
    expect(catalog.find("E0382")?.origin).toBe(`rustc ${compiler.release}, this project's toolchain`);
  });

  test("drops the oldest toolchains", async () => {
    const cache = temporaryFolder();
    for (let day = 1; day <= 20; day++) {
      writeFileSync(path.join(cache, `day-${day}.index`), "");
      utimesSync(path.join(cache, `day-${day}.index`), day * 86400, day * 86400);
    }
    await open(cache, await newestToolchain());
    expect(readdirSync(cache)).toHaveLength(16);
    expect(["day-5.index", "day-6.index"].map((name) => existsSync(path.join(cache, name)))).toEqual([false, true]);
  });

  test("keeps nothing from a compiler that fails or a run that is cancelled, and the snapshot answers", async () => {
    const cache = temporaryFolder();
    const catalog = new Catalog({ cache });
    await expect(catalog.useToolchain({ ...(await newestToolchain()), rustc: "false" })).rejects.toBeInstanceOf(
      Failure,
    );
    await expect(catalog.useToolchain(await newestToolchain(), AbortSignal.abort())).rejects.toBeInstanceOf(Cancelled);
    expect(readdirSync(cache)).toEqual([]);
    expect(catalog.find("E0382")?.origin).toMatch(/packaged with Errata$/);
  });
});

test("the toolchain that was named last wins", async () => {
  const [slow, stable] = [await newestToolchain(), await toolchain()];
  const catalog = new Catalog({ cache: temporaryFolder() });
  await Promise.all([catalog.useToolchain(slow), catalog.useToolchain(stable)]);
  expect(catalog.find("E0382")?.origin).toBe(`rustc ${stable.release}, this project's toolchain`);
});
