import type { TrimmedCrate } from "../black-box/crate-project";
import type { Half } from "../seeded";

export type SlipCrate = TrimmedCrate & { half: Half };

/** Small crates that build on tokio, serde, clap and futures. Looking at a held-out one's failures spoils that half. */
export const SLIP_CRATES: SlipCrate[] = [
  {
    half: "tuning",
    name: "async-broadcast",
    version: "0.7.2",
    devDependencies: ["doc-comment", "easy-parallel", "futures-lite", "futures-util"],
  },
  { half: "tuning", name: "cargo_metadata", version: "0.23.1", without: ["tests"] },
  {
    half: "tuning",
    name: "clap-verbosity-flag",
    version: "3.0.4",
    features: ["log", "tracing"],
    devDependencies: ["clap", "tracing", "tracing-subscriber"],
    without: ["examples/log.rs", "examples/log_level.rs"],
  },
  { half: "tuning", name: "deadqueue", version: "0.2.5", devDependencies: ["tokio"] },
  { half: "tuning", name: "envy", version: "0.4.2", devDependencies: ["serde"] },
  { half: "tuning", name: "tinytemplate", version: "1.2.1", devDependencies: ["serde_derive"] },
  { half: "tuning", name: "tokio-retry", version: "0.3.2", devDependencies: ["tokio"] },
  { half: "held-out", name: "async-channel", version: "2.5.0", devDependencies: ["easy-parallel", "futures-lite"] },
  { half: "held-out", name: "bb8", version: "0.9.1", devDependencies: ["tokio"] },
  { half: "held-out", name: "cargo_toml", version: "1.0.1" },
  { half: "held-out", name: "clap-cargo", version: "0.19.1", devDependencies: ["clap"] },
  {
    half: "held-out",
    name: "leaky-bucket",
    version: "1.1.2",
    cut: /^ *helpers::init_logging\(\);\n/gm,
    allow: "dangerous_implicit_autorefs",
    devDependencies: ["anyhow", "futures", "pin-project", "tokio"],
  },
  { half: "held-out", name: "serde_plain", version: "1.0.2", devDependencies: ["serde_derive"] },
  { half: "held-out", name: "tokio-condvar", version: "0.3.0" },
];
