import { channelType, partOf } from '../../figure/channels.js';
import type { Guide, GuideEntry, Tick } from '../../mappings/guide.js';
import { graphic } from '../../primitives/graphic.js';
import { flatten } from '../../primitives/paints.js';
import type { ChannelGuide, Frame, Style } from '../../scene/scene.js';
import type { Theme } from '../../style/theme.js';
import { colorBar, miniature } from './bar.js';
import { stack, type Block, type Direction } from './block.js';
import { hasOwnTitle, type Combined } from './combine.js';
import { entryMembers, stepMembers, type Meaning } from './control.js';
import { listOf, type Item } from './list.js';
import { looks } from './look.js';
import { symbol, variedStroke } from './symbol.js';
import { ASIDE, HEADING, inWords, SUBJECT, textBlock } from './text.js';

/** Lays one legend out for `room`. Where even its smallest form is too large, it overflows. */
export type Legend = (room: Frame, direction: Direction) => Block;

const GAP = 4;
const TEXT_WIDTH = 170;
/** The most height that a colour bar gives up for the entries under it. */
const BESIDE_BAR = 40;
/** Nobody looks a colour up in a longer list. */
const MOST_ENTRIES = 100;

function subjectOf({ target, channel }: ChannelGuide): string {
  const part = partOf(target, channel);
  return part === 'body' ? target : `${target.slice(0, -1)} ${part}s`;
}

/** Labels explain themselves, and an empty guide explains nothing. */
export function needsLegend({ target, channel, guide }: ChannelGuide): boolean {
  const empty = guide.ramp === undefined && guide.entries.length === 0;
  return (!empty || guide.remark !== undefined) && channelType(target, channel) !== 'text';
}

/** The user's title, else the data's name, else what the channels do: "size by value". */
function headingOf(members: Combined): string {
  const { guide } = members.find((member) => hasOwnTitle(member.guide)) ?? members[0];
  if (guide.title !== '' || guide.name !== '' || guide.icon !== undefined) return guide.title;
  const words = members.map(({ target, channel }) => inWords(channelType(target, channel)));
  return `${[...new Set(words)].join(' and ')} by ${guide.ramp ? 'value' : 'group'}`;
}

function spelled(tick: Tick): Tick {
  if (!tick.clamps) return tick;
  return { ...tick, label: `${tick.clamps.side > 0 ? '≥' : '≤'} ${tick.label}` };
}

export function legendOf(members: Combined, style: Style, theme: Theme): Legend {
  const source = members.find((one) => partOf(one.target, one.channel) === 'body') ?? members[0];
  const { target, channel, guide } = source;
  const part = partOf(target, channel);
  const channels = members.map((member) => member.channel);
  const lookOf = looks(target, channels, style, theme);

  const isColor = members.length === 1 && channelType(target, channel) === 'color';
  const colorRamp = isColor ? guide.ramp : undefined;
  const opacity = lookOf({})[part === 'label' ? 'labelAlpha' : 'alpha'];
  const colors = [...(colorRamp?.samples ?? [])].map((color) =>
    flatten(color, opacity, theme.background),
  );
  const icon = colorRamp && guide.icon;
  const ticks = icon === undefined ? colorRamp?.ticks.map(spelled) : undefined;

  const rowsOf = ({ ramp, entries }: Guide): GuideEntry[] => [
    ...(ramp && !colorRamp ? ramp.steps.map(spelled) : []),
    ...entries,
  ];
  const rows = members.map((member) => rowsOf(member.guide));
  const itemOf = ({ label, count, variety }: GuideEntry, row: number): Item => {
    if (variety && part === 'body') {
      const pieces = variety.map((value) => lookOf({ [channel]: value }));
      return { symbol: variedStroke(pieces), label, count };
    }
    const shown = Object.fromEntries(channels.map((name, at) => [name, rows[at][row].value]));
    return { symbol: symbol(target, part, lookOf(shown), theme), label, count };
  };
  const subject = subjectOf(source);
  const heading = headingOf(members);
  const { tooltip } = guide;
  const about = { target, legend: `${subject}: ${heading}`, tooltip };
  const memberships = [...(colorRamp ? [] : stepMembers(guide)), ...entryMembers(guide)];
  const controlOf = (entry: GuideEntry, row: number): Item => {
    const has = memberships[row];
    const meaning: Meaning | undefined = has && { ...about, kind: 'row', label: entry.label, has };
    return { ...itemOf(entry, row), meaning };
  };
  const icons = icon === undefined ? [] : [{ symbol: miniature(colors, theme), label: icon }];
  const items = [...icons, ...rows[0].slice(0, MOST_ENTRIES).map(controlOf)];
  const list = listOf(items, icons.length + rows[0].length, theme);
  // An icon's own words take the place of the data's name.
  const shownHeading = icon !== undefined && !hasOwnTitle(guide) ? '' : heading;
  const aside = [guide.note, ...members.map((member) => member.guide.remark)]
    .filter(Boolean)
    .join('\n');

  return (room, direction) => {
    const textWidth = Math.min(TEXT_WIDTH, room.width);
    const title = textBlock(shownHeading, HEADING, theme, textWidth, 2);
    const head = stack([textBlock(subject.toUpperCase(), SUBJECT, theme), title], 'down');
    const note = textBlock(aside, ASIDE, theme, textWidth, 3);
    const below = (blocks: Block[], reserved = 0) => ({
      width: room.width,
      height: room.height - stack([...blocks, note], 'down', GAP).height - GAP - reserved,
    });

    const blocks = [head];
    if (ticks) {
      const barRoom = below(blocks, Math.min(BESIDE_BAR, list(room).height + GAP));
      const placeOf = colorRamp?.placeOf;
      const meaning: Meaning | undefined = placeOf && { ...about, kind: 'bar', direction, placeOf };
      blocks.push(colorBar(colors, ticks, direction, barRoom, theme, meaning));
    }
    if (items.length > 0) blocks.push(list(below(blocks)));

    const whole = stack([...blocks, note], 'down', GAP);
    const attributes = { role: 'group', 'aria-label': `Legend for ${about.legend}` };
    const hint = tooltip ? [graphic('title', {}, [tooltip])] : [];
    return { ...whole, draw: (x, y) => [graphic('g', attributes, [...hint, ...whole.draw(x, y)])] };
  };
}
