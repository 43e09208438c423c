import { button } from '../toolbar/buttons.js';
import { html, uniqueId } from '../dom.js';
import type { Context } from './context.js';
import { matchesOf, type Match } from './matches.js';

const LABEL = 'Find a node';

function setAll(element: Element, attributes: Record<string, string | boolean>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/** A button that opens a combobox of the nodes' labels and ids. */
export class Search {
  private readonly opener = button(LABEL, 'M10 10l3.5 3.5M11 7a4 4 0 11-8 0 4 4 0 018 0', () =>
    this.toggle(this.box.hidden),
  );
  private readonly input = html('input', 'query');
  private readonly list = html('div', 'matches');
  private readonly note = html('div', 'unmatched');
  private readonly box = html('div', 'search-box', this.input, this.list, this.note);
  readonly element = html('div', 'search', this.opener, this.box);
  private matches: Match[] = [];
  private active = 0;
  private searching = Promise.resolve();

  constructor(
    private readonly context: Context,
    private readonly visit: (node: number) => void,
  ) {
    const { input, list, box, element } = this;
    list.id = uniqueId('matches');
    setAll(list, { role: 'listbox', 'aria-label': 'Matches' });
    setAll(this.note, { 'aria-live': 'polite' });
    setAll(input, {
      role: 'combobox',
      'aria-label': LABEL,
      'aria-controls': list.id,
      'aria-autocomplete': 'list',
      placeholder: 'Label or id',
      autocomplete: 'off',
      spellcheck: false,
    });
    input.addEventListener('input', () => (this.searching = this.search()));
    input.addEventListener('keydown', (event) => this.onKey(event));
    // A press on a match must not take the focus, which would close the list under it.
    list.addEventListener('mousedown', (event) => event.preventDefault());
    element.addEventListener('focusout', ({ relatedTarget }) => {
      if (!box.hidden && !element.contains(relatedTarget as Node | null)) this.toggle(false);
    });
    this.toggle(false);
  }

  private toggle(isOpen: boolean): void {
    this.box.hidden = !isOpen;
    setAll(this.opener, { 'aria-expanded': isOpen });
    this.input.value = '';
    this.show([]);
    if (!isOpen) return;
    this.input.focus({ preventScroll: true });
    // The names are listed while the user begins to type.
    this.searching = this.search();
  }

  private close(): void {
    this.opener.focus({ preventScroll: true });
    this.toggle(false);
  }

  private async search(): Promise<void> {
    const scene = this.context.scene();
    const query = this.input.value;
    if (query) this.note.textContent = 'Searching…';
    const matches = scene ? await matchesOf(scene, query) : [];
    if (query === this.input.value) this.show(matches);
  }

  private show(matches: Match[]): void {
    this.matches = matches;
    const options = matches.map(({ name, id }, index) => {
      const option = html('div', 'match', html('span', 'words', name), html('span', 'name', id));
      setAll(option, { role: 'option', id: `${this.list.id}-${index}` });
      option.addEventListener('click', () => this.choose(index));
      return option;
    });
    this.list.replaceChildren(...options);
    this.list.hidden = matches.length === 0;
    this.note.textContent = this.list.hidden && this.input.value.trim() ? 'No match' : '';
    this.activate(0);
  }

  private activate(index: number): void {
    const options = [...this.list.children];
    this.active = (index + options.length) % (options.length || 1);
    options.forEach((option, at) => setAll(option, { 'aria-selected': at === this.active }));
    setAll(this.input, {
      'aria-expanded': options.length > 0,
      'aria-activedescendant': options.at(this.active)?.id ?? '',
    });
  }

  private choose(index: number): void {
    const match = this.matches.at(index);
    if (!match) return;
    this.close();
    this.visit(match.node);
  }

  private onKey(event: KeyboardEvent): void {
    // What is typed here is no shortcut, of the view or of the notebook.
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') this.activate(this.active + 1);
    else if (event.key === 'ArrowUp') this.activate(this.active - 1);
    else if (event.key === 'Enter') void this.searching.then(() => this.choose(this.active));
    else if (event.key === 'Escape') this.close();
    else return;
    event.preventDefault();
  }
}
