import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fencesOf } from "../../../diagnostics/src/registry/fences";
import { rustDocs } from "../../../scripts/tools/rust-components";
import { PackedGuides } from "../../../server/src/guides/packed-guides";
import { GUIDES } from "./real-tools";

const FREQUENT = `E0308 E0425 E0277 E0382 E0599 E0106 E0597 E0369 E0596 E0502 E0046 E0499 E0384 E0061 E0433 E0603
  E0282 E0515 E0283 E0381 E0072 E0391 E0423 E0507`;
const BORROW_CHECKER = `E0373 E0500 E0501 E0503 E0505 E0506 E0508 E0509 E0510 E0521 E0524 E0594 E0621 E0626 E0712
  E0713 E0716`;
const COHERENCE_AND_LOADING = "E0117 E0119 E0210 E0520 E0460 E0463 E0464 E0514";

test("the frequent codes, the borrow checker's, coherence and crate loading have guides", () => {
  const wanted = `${FREQUENT} ${BORROW_CHECKER} ${COHERENCE_AND_LOADING}`.split(/\s+/);
  expect(wanted.filter((code) => !GUIDES.some(({ id }) => id === code))).toEqual([]);
});

test("a summary is one short sentence", () => {
  const unfit = GUIDES.filter(({ summary }) => {
    const prose = summary.replace(/`[^`]*`/g, "code");
    return prose.length > 160 || prose.indexOf(".") !== prose.length - 1;
  });
  expect(unfit.map(({ summary }) => summary)).toEqual([]);
});

test("each cause shows the mistake, the remedy and the trade-off", () => {
  const causes = GUIDES.flatMap((guide) => guide.causes);
  const unfit = causes.filter(
    ({ markdown }) => fencesOf(markdown).length !== 2 || !markdown.includes("**Trade-off:**"),
  );
  expect(unfit.map(({ title }) => title)).toEqual([]);
});

test("each link leads to a page and a heading in the toolchain's documentation", async () => {
  const docs = await rustDocs();
  const broken = GUIDES.flatMap((guide) => guide.reading).filter(({ url }) => {
    const { host, pathname, hash } = new URL(url);
    const file = path.join(docs, pathname);
    if (host !== "doc.rust-lang.org" || !existsSync(file)) return true;
    const page = readFileSync(file, "utf8");
    // A chapter that was renumbered leaves a redirect behind.
    return page.includes('http-equiv="refresh"') || (hash !== "" && !page.includes(`id="${hash.slice(1)}"`));
  });
  expect(broken.map(({ url }) => url)).toEqual([]);
});

test("each packed guide is found in any case, before and after all have been read", () => {
  const packed = new PackedGuides();
  const ids = [...GUIDES.map(({ id }) => id), "e0382", "Future-Not-Send", "E038", "E9999", "constructor"];
  const named = ["E0382", "future-not-send"].map((name) => GUIDES.find(({ id }) => id === name));
  const expected = [...GUIDES, ...named, undefined, undefined, undefined];
  expect(ids.map((id) => packed.find(id))).toEqual(expected);
  expect(packed.all()).toEqual(GUIDES);
  expect(ids.map((id) => packed.find(id))).toEqual(expected);
});
