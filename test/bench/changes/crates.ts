import type { TrimmedCrate } from "../black-box/crate-project";
import type { Half } from "../seeded";

export interface ListedProject {
  name: string;
  half: Half;
  /** In a workspace, the second depends on the first. */
  crates: TrimmedCrate[];
}

function project(half: Half, ...crates: TrimmedCrate[]): ListedProject {
  return { name: crates.map(({ name }) => name).join("+"), half, crates };
}

/** Small enough to check and test in seconds. Looking at a held-out crate's failures spoils that half's figure. */
export const PROJECTS = [
  project("tuning", { name: "dissimilar", version: "1.0.9" }),
  project("tuning", { name: "ego-tree", version: "0.10.0", without: ["tests/serde.rs"] }),
  project("tuning", { name: "json", version: "0.12.4" }),
  project("tuning", { name: "lexopt", version: "0.3.0" }),
  project("tuning", { name: "semver", version: "1.0.23" }),
  project("tuning", { name: "xmlparser", version: "0.13.6" }, { name: "roxmltree", version: "0.18.1" }),
  project("tuning", { name: "yaml-rust", version: "0.4.5", without: ["tests/quickcheck.rs"] }),
  project("held-out", { name: "diffy", version: "0.4.2" }),
  project("held-out", { name: "httparse", version: "1.9.5", without: ["tests/uri.rs"] }),
  project("held-out", { name: "matchit", version: "0.8.4", features: ["__test_helpers"], without: ["examples"] }),
  project("held-out", { name: "quoted_printable", version: "0.5.1" }, { name: "mailparse", version: "0.15.0" }),
  project("held-out", { name: "svg", version: "0.18.0" }),
  project("held-out", { name: "version-compare", version: "0.2.0" }),
  project("held-out", { name: "vte", version: "0.14.1" }),
];
