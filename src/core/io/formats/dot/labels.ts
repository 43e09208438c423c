import { decodeEntities } from '../../decoding/entities.js';

/** The words of an HTML label, a line for each row. */
export function htmlText(html: string): string {
  const text = html
    .replace(/\s+/g, ' ')
    .replace(/<(?:br\b[^<>]*|\/tr ?)>/gi, '\n')
    .replace(/<\/td ?>/gi, ' ')
    .replace(/<[^<>]*>/g, '');
  return decodeEntities(tidy(text));
}

/** `text` as a label that `labelText` gives back unchanged. */
export function escapeLabel(text: string): string {
  return text.replace(/[\\{}<>]/g, '\\$&').replaceAll('&', '&amp;');
}

function tidy(text: string): string {
  const lines = text.split('\n').map((line) => line.replace(/ +/g, ' ').trim());
  return lines.filter(Boolean).join('\n');
}

/** Fills in escapes such as \N from `names`. A record's fields are parted by bars. */
export function labelText(
  label: string,
  names: Readonly<Record<string, string>>,
  record: boolean,
): string {
  const fields = (text: string) =>
    text.replace(/\\[^]|<[^<>]*>|[{}]/g, (token) => (token[0] === '\\' ? token : ''));
  const text = (record ? fields(label) : label).replace(/\\([^])/g, (_, letter: string) =>
    'nlr'.includes(letter) ? '\n' : (names[letter] ?? letter),
  );
  return decodeEntities(record ? tidy(text.replaceAll('|', ' | ')) : text.replace(/\n$/, ''));
}
