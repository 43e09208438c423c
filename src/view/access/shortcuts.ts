/** Running the cell and saving the notebook work from anywhere. */
function isForHost({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return key === 'Enter' ? shiftKey : key === 's' && (ctrlKey || metaKey);
}

/** Keeps the keys pressed inside `root` from the notebook's shortcuts. */
export function guardKeys(root: HTMLElement, signal: AbortSignal): void {
  // Lumino may read a key on its way down from the document, so only the window is early enough.
  const flag = (event: KeyboardEvent) =>
    root.toggleAttribute('data-lm-suppress-shortcuts', !isForHost(event));
  addEventListener('keydown', flag, { capture: true, signal });

  // Other hosts read a key on its way back up.
  const hold = (event: KeyboardEvent) => {
    if (!isForHost(event)) event.stopPropagation();
    else if (event.key === 'Enter' && root.matches(':fullscreen')) void document.exitFullscreen();
  };
  root.addEventListener('keydown', hold, { signal });
}
