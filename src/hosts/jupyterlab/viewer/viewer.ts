import type { DocumentRegistry } from '@jupyterlab/docregistry';
import type { Contents } from '@jupyterlab/services';
import { Poll } from '@lumino/polling';
import { Widget } from '@lumino/widgets';
import { messageOf } from '../../../core/errors.js';
import { html } from '../../../view/dom.js';
import { Controls } from './controls.js';
import { CSS } from './style.js';

/** The server does not announce changes to a file. After a failure, it is asked less often. */
const FREQUENCY = { interval: 2000, backoff: true, max: 10_000 };

/** Shows a graph file, and shows it afresh when it changes on disk or is to be read otherwise. */
export class Viewer extends Widget {
  private showing = new AbortController();
  /** When the file on show was written. */
  private written?: string;
  private base64 = '';
  readonly controls = new Controls(() => void this.display(this.base64));
  private readonly body = html('div', 'file-body');
  private serialize?: () => string;
  private readonly poll = new Poll({
    auto: false,
    factory: () => this.follow(),
    frequency: FREQUENCY,
  });

  constructor(
    private readonly context: DocumentRegistry.Context,
    private readonly contents: Contents.IManager,
  ) {
    super();
    this.addClass('graphink-file');
    this.node.append(html('style', 'style', CSS), this.body);
    void context.ready.then(() => {
      if (this.isDisposed) return;
      this.written = context.contentsModel?.last_modified;
      void this.display(context.model.toString());
      void this.poll.start();
    });
  }

  override dispose(): void {
    this.poll.dispose();
    this.showing.abort();
    super.dispose();
  }

  /** What is shown, as the text of a .graphink file. */
  fileText(): string {
    if (this.serialize === undefined) throw new Error('This tab has no picture to save.');
    return this.serialize();
  }

  /** Goes round the context, which would take new contents for unsaved edits. */
  private async follow(): Promise<void> {
    if (!this.isVisible) return;
    const { path } = this.context;
    const { last_modified: written } = await this.contents.get(path, { content: false });
    if (written === this.written) return;
    const file = await this.contents.get(path, { type: 'file', format: 'base64', content: true });
    if (this.isDisposed) return;
    this.written = written;
    void this.display(file.content);
  }

  private async display(base64: string): Promise<void> {
    this.showing.abort();
    this.showing = new AbortController();
    this.serialize = undefined;
    this.base64 = base64;
    const { signal } = this.showing;
    const name = this.context.localPath.replace(/.*\//, '');
    this.say('status', `Reading ${name}…`);
    try {
      const { readInWorker, showFile } = await import('./show.js');
      const { settings } = this.controls;
      const reading = await readInWorker({ name, base64, settings }, signal);
      this.controls.offer(reading.menus);
      if ('failure' in reading) throw new Error(reading.failure);
      this.serialize = showFile(this.body, reading, signal);
    } catch (error) {
      const reason = messageOf(error);
      if (!signal.aborted) this.say('alert', `graphink could not open this file.\n${reason}`);
    }
  }

  private say(role: 'status' | 'alert', text: string): void {
    const message = html('div', 'message', text);
    message.setAttribute('role', role);
    this.body.replaceChildren(message);
  }
}
