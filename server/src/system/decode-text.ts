/**
 * Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, else a legacy code page.
 * Nothing marks which code page, so it is read as Windows-1252; codes and syntax are ASCII in all of them.
 */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Encoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    // Streaming drops a last character that was cut in half, instead of rejecting all of the text.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
  } catch {
    const lenient = new TextDecoder("utf-8").decode(bytes);
    // Legacy text almost never forms valid sequences, so one that does is UTF-8 with a few bad bytes.
    return /[\u0080-\ufffc]/.test(lenient) ? lenient : new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

export function utf16Encoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, the zero half of each ASCII character tells.
  const sample = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 4 && even < odd / 4) return "utf-16le";
  if (even > sample.length / 4 && odd < even / 4) return "utf-16be";
  return undefined;
}
