import type { AnyModel } from '@anywidget/types';

/** Sends the kernel a message. Gives false if the kernel is gone, which a view outlives. */
export function send(widget: AnyModel, content: object, buffers?: ArrayBuffer[]): boolean {
  try {
    widget.send(content, undefined, buffers);
    return true;
  } catch {
    return false;
  }
}
