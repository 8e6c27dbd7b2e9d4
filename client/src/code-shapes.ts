// Shapes only decide whether the server is worth asking. It alone knows what is a code.

const RUST_CODE = /(?<![A-Z\d]|0x)E\d{4}(?!\w)/;
const ANY_CODE = /(?<![A-Z\d]|0x)[A-Z]{1,8}\d{4}(?!\w)/;

/** `TS2345` or `RFC2616` must not start a process in a window that has nothing to do with Rust. */
export function mayHoldCode(text: string, isRustWindow: boolean): boolean {
  return (isRustWindow ? ANY_CODE : RUST_CODE).test(text);
}

/** Reads `vscode://errata.rust-errata/E0382`, `…/explain/E0382` and `…?code=E0382`. */
export function codeFromLink(link: { path: string; query: string }): string | undefined {
  const code = new URLSearchParams(link.query).get("code") ?? link.path.split("/").findLast(Boolean);
  return code !== undefined && /^[\w:-]{1,100}$/.test(code) ? code : undefined;
}
