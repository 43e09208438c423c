import { channelType } from '../../mappings/channels.js';
import type { GuideEntry } from '../../mappings/guide.js';
import { mark } from '../marks.js';
import type { ChannelGuide, Frame, Style } from '../scene.js';
import type { Theme } from '../theme.js';
import { colorBar } from './bar.js';
import { stack, type Block, type Direction } from './block.js';
import { listOf, type Item } from './list.js';
import { looks } from './look.js';
import { flatten } from './paint.js';
import { partOf, symbol } from './symbol.js';
import { ASIDE, HEADING, SUBJECT, textBlock } from './text.js';

/** Lays one legend out for `room`. Where even its smallest form is too large, it overflows. */
export type Legend = (room: Frame, direction: Direction) => Block;

const GAP = 4;
const TEXT_WIDTH = 170;
/** The most height that a colour bar gives up for the entries under it. */
const BESIDE_BAR = 40;
/** Nobody looks a colour up in a longer list. */
const MOST_ENTRIES = 100;

function subjectOf({ target, channel }: ChannelGuide): string {
  const part = partOf(channel);
  return part === 'body' ? target : `${target.slice(0, -1)} ${part}s`;
}

/** Labels explain themselves, and an empty guide explains nothing. */
export function needsLegend({ target, channel, guide }: ChannelGuide): boolean {
  const empty = guide.ramp === undefined && guide.entries.length === 0;
  return !empty && channelType(target, channel) !== 'text';
}

export function legendOf(source: ChannelGuide, style: Style, theme: Theme): Legend {
  const { target, channel, guide } = source;
  const part = partOf(channel);
  const lookOf = looks(target, channel, style, theme);
  const itemOf = ({ label, value, count }: GuideEntry): Item => ({
    symbol: symbol(target, part, lookOf({ [channel]: value }), theme),
    label,
    count,
  });

  const colorRamp = channelType(target, channel) === 'color' ? guide.ramp : undefined;
  const opacity = lookOf({})[part === 'label' ? 'labelAlpha' : 'alpha'];
  const colors = [...(colorRamp?.samples ?? [])].map((color) =>
    flatten(color, opacity, theme.background),
  );
  const entries = [...(colorRamp ? [] : (guide.ramp?.steps ?? [])), ...guide.entries];
  const list = listOf(entries.slice(0, MOST_ENTRIES).map(itemOf), entries.length, theme);
  const subject = subjectOf(source);

  return (room, direction) => {
    const textWidth = Math.min(TEXT_WIDTH, room.width);
    const title = textBlock(guide.title, HEADING, theme, textWidth, 2);
    const head = stack([textBlock(subject.toUpperCase(), SUBJECT, theme), title], 'down');
    const note = textBlock(guide.note ?? '', ASIDE, theme, textWidth, 3);
    const below = (blocks: Block[], reserved = 0) => ({
      width: room.width,
      height: room.height - stack([...blocks, note], 'down', GAP).height - GAP - reserved,
    });

    const blocks = [head];
    if (colorRamp) {
      const barRoom = below(blocks, Math.min(BESIDE_BAR, list(room).height + GAP));
      blocks.push(colorBar(colors, colorRamp.ticks, direction, barRoom, theme));
    }
    if (entries.length > 0) blocks.push(list(below(blocks)));

    const whole = stack([...blocks, note], 'down', GAP);
    const attributes = { role: 'group', 'aria-label': `Legend for ${subject}: ${guide.title}` };
    return { ...whole, draw: (x, y) => [mark('g', attributes, whole.draw(x, y))] };
  };
}
