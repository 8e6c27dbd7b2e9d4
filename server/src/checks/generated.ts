const HEAD_LINES = 8;
const COMMENT = /^\s*(\/\/|\/\*|\*|#\s)/;
const WARNING = /\bdo not (edit|modify)\b/i;
/** A heading, not a sentence of documentation that happens to speak of generated things. */
const HEADINGS = [
  /^\W*(this (file|code|module) (is|was|has been)|code|file) (auto-?|automatically |machine[- ])?generated\b/i,
  /^\W*(auto-?|automatically |machine[- ])generated( (by|from|with|file|code)\b|\W*$)/i,
];

/** Whether a file's first comments say that a program writes it. */
export function saysItIsGenerated(text: string): boolean {
  const comments = text.split("\n", HEAD_LINES).filter((line) => COMMENT.test(line));
  return comments.some(
    (line) =>
      line.includes("@generated") || HEADINGS.some((heading) => heading.test(line)) || isWarning(line, comments),
  );
}

/** "DO NOT EDIT" alone may be about a few lines, as in an exercise. */
function isWarning(line: string, comments: readonly string[]): boolean {
  return WARNING.test(line) && comments.some((other) => /generat/i.test(other));
}
