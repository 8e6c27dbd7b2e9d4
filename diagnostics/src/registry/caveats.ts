import { maskCommentsAndStrings } from "./rust-text";

interface Target {
  name: string;
  /** What in an example shows that it is written for this target. */
  sign: RegExp;
  hosts: RegExp;
}

const TARGETS: Target[] = [
  {
    name: "an x86 target",
    sign: /\btarget_arch ?= ?"x86|\barch::x86|\bx86-interrupt\b|"(?:[er][abcd]x|sse\d?|avx\d?)"/,
    hosts: /^(x86_64|i\d86)/,
  },
  { name: "a 64-bit Arm target", sign: /\btarget_arch ?= ?"aarch64"|\barch::aarch64\b|"\+?neon"/, hosts: /^aarch64/ },
  {
    name: "a 32-bit Arm target",
    sign: /\btarget_arch ?= ?"arm"|\bcmse[-_]nonsecure|\barm::[at]32\b/,
    hosts: /^(arm|thumb)/,
  },
  { name: "an Apple target", sign: /\btarget_os ?= ?"macos"/, hosts: /-apple-/ },
  { name: "a Windows target", sign: /\bos::windows\b|"raw-dylib"/, hosts: /-windows-/ },
];

export function needsNightly(source: string): boolean {
  return /#!\[\s*feature\s*\(/.test(maskCommentsAndStrings(source));
}

/** For an example whose result depends on what it is compiled for. */
export function targetNeeded(source: string): Target | undefined {
  return TARGETS.find(({ sign }) => sign.test(source));
}

/** Why checking an example may not give the promised result. `reason` is its fence's, as in `ignore (reason)`. */
export function caveatOf(source: string, reason?: string): string | undefined {
  const target = targetNeeded(source);
  const caveats = [
    needsNightly(source) && "Needs a nightly compiler.",
    target && `Written for ${target.name}.`,
    // The compiler's authors join a reason's words with hyphens.
    reason && `Its author notes: ${(reason.includes(" ") ? reason : reason.replaceAll("-", " ")).replace(/\.$/, "")}.`,
  ];
  return caveats.filter(Boolean).join(" ") || undefined;
}
