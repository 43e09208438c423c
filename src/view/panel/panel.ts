import { messageOf } from '../../core/errors.js';
import type { Figure } from '../../core/figure/figure.js';
import { channelNames, channelOf, TARGETS } from '../../core/figure/channels.js';
import { snakeCase } from '../../core/python/literals.js';
import { pythonOf } from '../../core/python/script.js';
import { restyled } from '../../core/restyle/change.js';
import { channelMenus } from '../../core/restyle/channel-menus.js';
import type { Choice } from '../../core/restyle/fields.js';
import { layoutMenus } from '../../core/restyle/layout-menus.js';
import type { Address } from '../../core/style/channel.js';
import { check } from '../../core/scene/check.js';
import { button, closeButton, textButton } from '../toolbar/buttons.js';
import { html } from '../dom.js';
import type { Model } from '../model.js';
import { Picker } from './picker.js';

const SLIDERS = 'M2 5h12M2 11h12M6 3v4M10 9v4';
const MENUS = {
  data: 'Data',
  scale: 'Scale',
  colormap: 'Colormap',
  layout: 'Layout',
  groupBy: 'Group by',
  sortBy: 'Sort by',
};

function channelEntries(chosen: Address) {
  return TARGETS.flatMap((target) => {
    const element = target === 'nodes' ? 'Node' : 'Edge';
    return channelNames(target)
      .filter((channel) => channelOf(target, channel).inPanel !== false)
      .map((channel) => ({
        address: { target, channel },
        heading: `${element}s`,
        label: `${element} ${snakeCase(channel).replace('_', ' ').replace('color', 'colour')}`,
        isChosen: target === chosen.target && channel === chosen.channel,
      }));
  });
}

/** Restyles the model's Figure from lists of choices, and copies the result as Python. */
export class StylePanel {
  readonly opener = button('Style', SLIDERS, () => this.setOpen(!this.isOpen));
  private readonly element = html('div', 'panel');
  private readonly message = html('div', 'message');
  private readonly code = html('textarea', 'code');
  private readonly channel = new Picker<ReturnType<typeof channelEntries>[number]>(
    'Channel',
    ({ address }) => {
      this.address = address;
      void this.attempt(() => this.refresh());
    },
  );
  private readonly pickers = Object.entries(MENUS).map(([name, label]) => ({
    name: name as keyof typeof MENUS,
    picker: new Picker<Choice>(label, (choice) => void this.attempt(() => this.apply(choice))),
  }));
  private address: Address = { target: 'nodes', channel: 'color' };

  constructor(
    private readonly root: HTMLElement,
    private readonly model: Model,
    signal: AbortSignal,
  ) {
    const { element, message, code } = this;
    const copy = textButton('copy', 'Copy as Python', () => void this.attempt(() => this.copy()));
    const close = closeButton('Close the style panel', () => this.setOpen(false));
    const rows = this.pickers.map(({ picker }) => picker.element);
    element.append(
      html('div', 'heading', 'Style', close),
      html('div', 'section', this.channel.element, ...rows.slice(0, 3)),
      html('div', 'section', ...rows.slice(3)),
      html('div', 'section', copy, message, code),
    );
    element.setAttribute('role', 'group');
    element.setAttribute('aria-label', 'Style panel');
    message.setAttribute('aria-live', 'polite');
    code.setAttribute('aria-label', 'Python code');
    code.readOnly = true;
    code.wrap = 'off';
    element.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') this.setOpen(false);
    });
    this.opener.setAttribute('aria-expanded', 'false');
    model.onChange(() => {
      // A burst of changes is read once it is whole.
      queueMicrotask(() => this.isOpen && void this.attempt(() => this.refresh()));
    }, signal);
  }

  private get isOpen(): boolean {
    return this.element.parentNode !== null;
  }

  private get figure(): Figure {
    const figure = this.model.figure();
    if (figure === undefined) throw new Error('The picture is not ready.');
    return figure;
  }

  private setOpen(isOpen: boolean): void {
    this.opener.setAttribute('aria-expanded', String(isOpen));
    if (isOpen) {
      this.root.append(this.element);
      this.say('');
      void this.attempt(() => this.refresh());
      this.element.querySelector('select')?.focus();
    } else {
      this.opener.focus();
      this.element.remove();
    }
  }

  private say(text: string): void {
    this.message.textContent = text;
    if (text) this.message.scrollIntoView({ block: 'nearest' });
  }

  private async attempt(work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.say(messageOf(error));
    }
  }

  private refresh(): void {
    const figure = this.model.figure();
    if (figure === undefined) return;
    const menus = { ...channelMenus(figure, this.address), ...layoutMenus(figure) };
    this.channel.show(channelEntries(this.address));
    for (const { name, picker } of this.pickers) picker.show(menus[name]);
    this.code.hidden = true;
  }

  private async apply({ change }: Choice): Promise<void> {
    try {
      if (change === undefined) return;
      this.say(check(restyled(this.figure, change), change.slot).warnings.join(' '));
      await this.model.restyle(change);
    } finally {
      // After a failure, this puts the list back.
      this.refresh();
    }
  }

  private async copy(): Promise<void> {
    const { code } = this;
    code.value = pythonOf(this.figure);
    try {
      await navigator.clipboard.writeText(code.value);
      this.say(
        code.value.startsWith('#') ? 'Copied. Its comments say what may differ.' : 'Copied.',
      );
    } catch {
      this.say('The clipboard is not available. Copy the code from here:');
      code.hidden = false;
      code.focus();
      code.select();
    }
  }
}
