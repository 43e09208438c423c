import { zoomButtons, type Steering } from './buttons.js';
import { downloadMenu, type Snapshot } from './download.js';
import { fullScreenButton } from './full-screen.js';
import { visionPreview } from './vision.js';

interface ToolbarParts {
  readonly steering: Steering;
  /** Buttons that belong to other features. They follow those for zooming. */
  readonly buttons: readonly HTMLElement[];
  readonly snapshot: () => Snapshot;
}

/** The toolbar for the screen `root`. */
export function createToolbar(
  root: HTMLElement,
  { steering, buttons, snapshot }: ToolbarParts,
  signal: AbortSignal,
): HTMLElement {
  const toolbar = zoomButtons(steering);
  toolbar.append(
    ...buttons,
    visionPreview(root),
    downloadMenu(snapshot),
    fullScreenButton(root.parentElement ?? root, signal),
  );
  return toolbar;
}
