/** Its arguments are a registry file's URI and, to check one entry only, its code. */
export const CHECK_EXAMPLES_COMMAND = "errata.checkExamples";

export const AUTHORING_COMMANDS: readonly string[] = [CHECK_EXAMPLES_COMMAND];
