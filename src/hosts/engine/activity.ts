import { encodeUtf8 } from '../../core/bytes.js';
import { runTask, type Task, type TaskResult } from '../../core/tasks.js';

const LONGEST_TEXT = 128;

/**
 * What the engine is doing, as UTF-8 padded with zeros. V8 cannot call out in mid-call, so the
 * child process reads these bytes from another thread.
 */
export class Activity {
  readonly bytes = new Uint8Array(LONGEST_TEXT);
  private text = '';

  during<T>(text: string, work: () => T): T {
    const before = this.text;
    this.say(text);
    try {
      return work();
    } finally {
      this.say(before);
    }
  }

  run(task: Task): TaskResult {
    const report = (done: number) => this.say(`${task.label}: ${Math.floor(100 * done)}%`);
    return this.during(task.label, () => runTask(task, report));
  }

  private say(text: string): void {
    if (text === this.text) return;
    this.text = text;
    const encoded = encodeUtf8(text).subarray(0, LONGEST_TEXT);
    this.bytes.set(encoded);
    this.bytes.fill(0, encoded.length);
  }
}
