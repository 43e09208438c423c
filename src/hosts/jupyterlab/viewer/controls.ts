import { html } from '../../../view/dom.js';
import { LABELS, type Menus, type Settings, type Value } from './settings.js';

const AUTOMATIC = 'Automatic';

/** A menu for each setting that applies. Menus stay in place, so that none loses the focus. */
export class Controls {
  readonly node = html('div', 'settings');
  private chosen: Settings = {};
  private readonly menus = (Object.keys(LABELS) as (keyof Settings)[]).map((name) => {
    const select = html('select', 'setting');
    select.setAttribute('aria-label', LABELS[name]);
    const label = html('label', 'setting-label', LABELS[name], select);
    const menu = { name, select, label, values: [] as readonly Value[] };
    select.addEventListener('change', () =>
      this.choose(name, menu.values[select.selectedIndex - 1]),
    );
    return menu;
  });

  constructor(private readonly onChange: () => void) {
    this.node.setAttribute('role', 'group');
    this.node.setAttribute('aria-label', 'How the file is read');
    this.node.append(...this.menus.map(({ label }) => label));
    this.offer({});
  }

  get settings(): Settings {
    return this.chosen;
  }

  offer(menus: Menus): void {
    for (const menu of this.menus) {
      const chosen = this.chosen[menu.name];
      const items = [...(menus[menu.name] ?? [])];
      // The file has changed, and the choice must stay in sight so that it can be undone.
      if (chosen !== undefined && !items.some(([value]) => value === chosen)) {
        items.push([chosen, `${chosen} (missing)`]);
      }
      menu.values = items.map(([value]) => value);
      const texts = [AUTOMATIC, ...items.map(([, text]) => text)];
      menu.select.replaceChildren(...texts.map((text) => new Option(text)));
      menu.select.selectedIndex = menu.values.findIndex((value) => value === chosen) + 1;
      menu.label.hidden = items.length === 0;
    }
  }

  private choose(name: keyof Settings, value: Value | undefined): void {
    // Another sheet has other columns.
    const kept = name === 'sheet' ? { directed: this.chosen.directed } : this.chosen;
    this.chosen = { ...kept, [name]: value };
    this.onChange();
  }
}
