/** Below the combining marks, every code unit but CR in CRLF is a grapheme by itself. */
const SIMPLE = /^[ -\u02ff]*$/;

/** For browsers without `Intl.Segmenter`: a flag, or a character with all that is joined to it. */
const CLUSTER = /\p{RI}{2}|.(?:\u200d.?|\p{M}|[\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}])*/gsu;

/** The characters of `text` as a reader counts them. */
export function* graphemes(text: string): Generator<string> {
  if (SIMPLE.test(text)) {
    yield* text;
  } else if (typeof Intl === 'object' && Intl.Segmenter) {
    for (const { segment } of new Intl.Segmenter('en').segment(text)) yield segment;
  } else {
    for (const [cluster] of text.matchAll(CLUSTER)) yield cluster;
  }
}
