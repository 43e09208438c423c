/** The elements by which a page's script finds its Figure, and the place for the picture. */
export const FIGURE_ID = 'graphink-figure';
export const PICTURE_ID = 'graphink-picture';
