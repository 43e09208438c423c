import { html } from '../dom.js';

interface Entry {
  readonly label: string;
  readonly heading?: string;
  readonly isChosen: boolean;
}

/** A labelled list, hidden while it has no entries. It keeps the focus when they change. */
export class Picker<Item extends Entry> {
  readonly element: HTMLElement;
  private readonly select = html('select', 'list');
  private items: readonly Item[] = [];
  private listed = '';

  constructor(label: string, onPick: (item: Item) => void) {
    this.element = html('label', 'row', html('span', 'caption', label), this.select);
    this.select.setAttribute('aria-label', label);
    this.select.addEventListener('change', () => onPick(this.items[this.select.selectedIndex]));
  }

  show(items: readonly Item[]): void {
    this.items = items;
    this.element.hidden = items.length === 0;
    // Replacing the entries would close the list under the user's pointer.
    const listed = JSON.stringify(items.map(({ heading, label }) => [heading, label]));
    if (listed !== this.listed) this.fill();
    this.listed = listed;
    this.select.selectedIndex = items.findIndex(({ isChosen }) => isChosen);
  }

  private fill(): void {
    this.select.replaceChildren();
    let group: HTMLOptGroupElement | undefined;
    for (const { heading, label } of this.items) {
      if (heading !== group?.label) {
        group = heading ? Object.assign(html('optgroup', 'group'), { label: heading }) : undefined;
        if (group) this.select.append(group);
      }
      (group ?? this.select).append(new Option(label));
    }
  }
}
