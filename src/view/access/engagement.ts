/** The page may shift by this many pixels without having been scrolled. */
const SLACK = 2;

/**
 * Whether the wheel and a single finger belong to the picture rather than to the page. They do
 * after a click or a tap, until the pointer leaves, a press lands elsewhere or the page scrolls.
 */
export class Engagement {
  /** Where the view was in the window when it was pressed. */
  private top?: number;

  constructor(
    private readonly root: HTMLElement,
    plot: HTMLElement,
    signal: AbortSignal,
  ) {
    const options = { capture: true, signal };
    const isTouch = ({ pointerType }: PointerEvent) => pointerType === 'touch';
    plot.addEventListener('pointerdown', (event) => isTouch(event) || this.set(true), options);
    // A finger that scrolls the page is cancelled, and so never comes up.
    plot.addEventListener('pointerup', (event) => isTouch(event) && this.set(true), options);
    root.addEventListener('pointerleave', (event) => isTouch(event) || this.set(false), { signal });
    const onPress = (event: Event) => event.composedPath().includes(root) || this.set(false);
    addEventListener('pointerdown', onPress, options);
    addEventListener('scroll', () => this.isInPlace || this.set(false), options);
  }

  get isOn(): boolean {
    return this.isInPlace || this.root.matches(':fullscreen *');
  }

  private get isInPlace(): boolean {
    if (this.top === undefined) return false;
    return Math.abs(this.root.getBoundingClientRect().top - this.top) <= SLACK;
  }

  private set(isOn: boolean): void {
    this.top = isOn ? this.root.getBoundingClientRect().top : undefined;
    this.root.classList.toggle('graphink-engaged', isOn);
  }
}
