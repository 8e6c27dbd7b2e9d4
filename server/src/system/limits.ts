export const MEGABYTE = 1024 * 1024;

/** Each is far above real use. docs/limits.md says what happens past it. */
export const LIMITS = {
  registryBytes: 32 * MEGABYTE,
  registryEntries: 20_000,
  logBytes: 64 * MEGABYTE,
  /** In UTF-16 units. */
  lineLength: 20_000,
  problemsPerCheck: 2000,
  sourceBytes: 32 * MEGABYTE,
  /** What a trial's copy of a package may hold. */
  mirrorFiles: 50_000,
} as const;
