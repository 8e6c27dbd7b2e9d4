import path from "node:path";

/** Errata opens no connection, and reading extra certificates would slow each of its many starts. */
export const WITHOUT_CERTIFICATES = { NODE_EXTRA_CA_CERTS: undefined };

export const ERRATA = path.join(__dirname, "..", "..", "dist", "errata.js");
