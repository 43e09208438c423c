/** For each Latin code page, the letters past ASCII of each language that is written in it. */
const ALPHABETS: Readonly<Record<string, readonly string[]>> = {
  'windows-1252': [
    'àâæçéèêëîïôœùûüÿ', // French
    'äöüßé', // German
    'áéíñóúüªº', // Spanish
    'àáâãçéêíóôõúüªº', // Portuguese
    'àèéìíòóùú', // Italian
    'àçéèíïòóúü', // Catalan
    'áéèëíïóöúü', // Dutch
    'åäöéüšž', // Swedish and Finnish
    'æøåéèóòô', // Danish and Norwegian
    'áðéíóúýþæöø', // Icelandic and Faroese
  ],
  'windows-1250': [
    'áčďéěíňóřšťúůýž', // Czech
    'áäčďéíĺľňóôŕšťúýž', // Slovak
    'ąćęłńóśźż', // Polish
    'áéíóöőúüű', // Hungarian
    'čćđšž', // Croatian and Slovene
    'ăâîşţ', // Romanian
  ],
  // In lower case, Turkish "İ" is an ASCII letter and a combining dot.
  'windows-1254': ['âçğıîöşûü'],
  'windows-1257': [
    'āčēģīķļņšūž', // Latvian
    'ąčęįšųūž', // Lithuanian, but for "ė", which would put every "Zoë" in doubt
  ],
};

/** The pages that can pass for Windows-1252. */
export const LATIN_PAGES = ['windows-1250', 'windows-1254', 'windows-1257'];

export function suitsOneLanguage(text: string, page: string): boolean {
  const letters = text.toLowerCase().match(/(?![a-z])\p{L}/gu) ?? [];
  const isWithin = (alphabet: string) => letters.every((letter) => alphabet.includes(letter));
  return letters.length > 0 && ALPHABETS[page].some(isWithin);
}
