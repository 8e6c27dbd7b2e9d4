import { maskCommentsAndStrings } from "./rust-text";

export const NEEDS_NIGHTLY = "Needs a nightly compiler.";

const TARGETS: [RegExp, string][] = [
  [/\btarget_arch ?= ?"x86|\barch::x86|\bx86-interrupt\b|"(?:[er][abcd]x|sse\d?|avx\d?)"/, "an x86 target"],
  [
    /\btarget_arch ?= ?"(?:arm|aarch64)"|\barch::(?:arm|aarch64)\b|\bcmse[-_]nonsecure|\barm::[at]32\b/,
    "an Arm target",
  ],
  [/\btarget_os ?= ?"macos"|\bkind ?= ?"framework"/, "an Apple target"],
];

export function needsNightly(source: string): boolean {
  return /#!\[\s*feature\s*\(/.test(maskCommentsAndStrings(source));
}

/** "an x86 target", for an example whose result depends on what it is compiled for. */
export function targetNeeded(source: string): string | undefined {
  return TARGETS.find(([pattern]) => pattern.test(source))?.[1];
}

/** Why checking an example may not give the promised result. `reason` is its fence's, as in `ignore (reason)`. */
export function caveatOf(source: string, reason?: string): string | undefined {
  const target = targetNeeded(source);
  const caveats = [
    needsNightly(source) && NEEDS_NIGHTLY,
    target && `Written for ${target}.`,
    // The compiler's authors join a reason's words with hyphens.
    reason && `Its author notes: ${(reason.includes(" ") ? reason : reason.replaceAll("-", " ")).replace(/\.$/, "")}.`,
  ];
  return caveats.filter(Boolean).join(" ") || undefined;
}
