/** The reading options that the viewer has controls for. */
import type { ReadOptions } from '../../../core/io/formats/options.js';

export type Settings = Pick<ReadOptions, 'sheet' | 'source' | 'target' | 'directed'>;

export type Value = NonNullable<Settings[keyof Settings]>;

/** For each setting that applies to a file, its values with their names. */
export type Menus = Partial<Record<keyof Settings, readonly (readonly [Value, string])[]>>;

/** In the order of the controls. */
export const LABELS: Readonly<Record<keyof Settings, string>> = {
  sheet: 'Sheet',
  source: 'Source',
  target: 'Target',
  directed: 'Direction',
};

/** An option's name, or a quoted value, which may hold anything. */
const OPTION = /"(?:[^"\\]|\\.)*"|`(\w+)`/g;

/** Words a reader's message for the controls, and says where the options that have none are. */
export function forViewer(message: string, menus: Menus): string {
  const others = new Set<string>();
  const text = message.replace(OPTION, (match, option?: string) => {
    if (option === undefined) return match;
    if (Object.hasOwn(menus, option)) return `“${LABELS[option as keyof Settings]}”`;
    const keyword = `${option.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}=`;
    others.add(keyword);
    return keyword;
  });
  if (others.size === 0) return text;
  return `${text} (For ${[...others].join(' and ')}, open the file with gi.draw in a notebook.)`;
}
