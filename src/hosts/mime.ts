export const MIME_TYPE = 'application/vnd.graphink+json';
export const WIDGET_MIME_TYPE = 'application/vnd.jupyter.widget-view+json';
export const STILL_MIME_TYPE = 'image/png';
