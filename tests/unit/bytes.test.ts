import fc from 'fast-check';
import { decodeUtf8, encodeUtf8, fromBase64, toBase64 } from '../../src/core/bytes.js';

const { TextDecoder, TextEncoder } = globalThis;
const seeded = { seed: 1, numRuns: 500 };
const edgeBytes = fc.constantFrom(
  0x41,
  0x80,
  0x8f,
  0x90,
  0xa0,
  0xbf,
  0xc0,
  0xc2,
  0xe0,
  0xed,
  0xf0,
  0xf4,
);
const anyUnit = fc.oneof(fc.nat(0xffff), fc.nat(0xff), fc.integer({ min: 0xd800, max: 0xdfff }));

describe.each(['with', 'without'])('%s TextEncoder and TextDecoder', (host) => {
  beforeAll(() => {
    if (host === 'without')
      Object.assign(globalThis, { TextDecoder: undefined, TextEncoder: undefined });
  });
  afterAll(() => Object.assign(globalThis, { TextDecoder, TextEncoder }));

  it('writes and reads base64 as Node does', () => {
    const property = fc.property(fc.uint8Array(), (bytes) => {
      const text = Buffer.from(bytes).toString('base64');
      expect(toBase64(bytes)).toBe(text);
      expect(fromBase64(text)).toEqual(bytes);
    });
    fc.assert(property, seeded);
  });

  it('encodes any text as Node does, lone surrogates included', () => {
    const property = fc.property(fc.array(anyUnit), (units) => {
      const text = String.fromCharCode(...units);
      expect([...encodeUtf8(text)]).toEqual([...Buffer.from(text)]);
    });
    fc.assert(property, seeded);
  });

  it('decodes any bytes as Node does', () => {
    const property = fc.property(fc.array(fc.oneof(edgeBytes, fc.nat(255))), (bytes) => {
      expect(decodeUtf8(Uint8Array.from(bytes))).toBe(Buffer.from(bytes).toString());
    });
    fc.assert(property, seeded);
  });

  it('keeps long text whole, and a leading byte-order mark', () => {
    const text = `\ufeff${'aé漢😀'.repeat(20_000)}`;
    expect(decodeUtf8(fromBase64(toBase64(encodeUtf8(text))))).toBe(text);
  });
});

it('skips white space in base64 and rejects damage', () => {
  expect(decodeUtf8(fromBase64('aGVs\r\nbG8=\n'))).toBe('hello');
  expect(() => fromBase64('aG*s')).toThrow('"*" at offset 2');
  expect(() => fromBase64('aGVsb')).toThrow('middle of a byte');
});
