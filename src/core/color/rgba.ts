/** 0xRRGGBBAA, unsigned. */
export type Rgba = number;

function toByte(channel: number): number {
  return Math.round(Math.min(255, Math.max(0, channel)));
}

/** Halves go to the even neighbour, as in NumPy. */
export function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** Channels run from 0 to 255; they are clipped and rounded. */
export function pack(r: number, g: number, b: number, a = 255): Rgba {
  return ((toByte(r) << 24) | (toByte(g) << 16) | (toByte(b) << 8) | toByte(a)) >>> 0;
}

export function channels(color: Rgba): [r: number, g: number, b: number, a: number] {
  return [color >>> 24, (color >>> 16) & 255, (color >>> 8) & 255, color & 255];
}

/** `#rrggbb`, or `#rrggbbaa` unless the colour is opaque. */
export function toHex(color: Rgba): string {
  const digits = (color >>> 0).toString(16).padStart(8, '0');
  return `#${(color & 255) === 255 ? digits.slice(0, 6) : digits}`;
}

/** Red, green and blue from 0 to 1, without sRGB's gamma. */
export function linearLight(color: Rgba): number[] {
  return channels(color)
    .slice(0, 3)
    .map((byte) => {
      const value = byte / 255;
      return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    });
}

function luminance(color: Rgba): number {
  const [r, g, b] = linearLight(color);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The WCAG contrast ratio, from 1 to 21. Alpha is ignored. */
export function contrast(a: Rgba, b: Rgba): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
