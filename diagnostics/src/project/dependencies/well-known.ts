import { crateNameOf } from "../manifest/manifest";

/**
 * Names that mean a package although a module, or a slip for another name, could be meant. No source is at hand for a
 * package that the project lacks, so this is the one list of crates. Any other name is still offered.
 */
const PACKAGES =
  `anyhow async-trait axum base64 bincode bitflags byteorder bytes chrono clap crossbeam csv dashmap either
  env_logger flate2 futures glob hex http hyper image indexmap itertools lazy_static libc log mime mio nom num once_cell
  parking_lot proc-macro2 quote rand rayon regex reqwest ring semver serde serde_json sha1 sha2 smallvec sqlx strum syn
  tempfile thiserror time tokio toml tower tracing url uuid walkdir zip`.split(/\s+/);

export const WELL_KNOWN_CRATES: readonly string[] = PACKAGES.map(crateNameOf);

/** The package's name as far as it is known without the registry, which also takes `_` for `-`. */
export function packageNameOf(crate: string): string {
  return PACKAGES.find((name) => crateNameOf(name) === crate) ?? crate;
}
