import path from "node:path";

export const ERRATA = path.join(__dirname, "..", "..", "dist", "errata.js");
