/** webpack.config.js writes embedded.js from style/view.css and worker.ts. */

export const css: string;

/** The worker's whole code. It uses nothing outside itself, so its text can start a worker. */
export function serve(port: Pick<MessagePort, 'addEventListener' | 'postMessage'>): void;
