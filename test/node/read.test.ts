import { truncateSync } from 'node:fs';
import fc from 'fast-check';
import { TemplateError } from 'pipelet';
import { describe, expect, test, vi } from 'vitest';
import { decodeText } from '../../src/node/decode';
import { MOST_BYTES, readIfText, readText } from '../../src/node/read';
import { ENCODINGS, folderWith, IMAGE } from './folder';

const TEXT = 'Dear Zoë,\r\n“Fuß” – 5 €…\r\n';
const bytesOf = (text) => Buffer.from(text, 'latin1');
const failure = (fields) => expect.objectContaining(fields);

describe('decoding', () => {
  test.each(Object.entries(ENCODINGS))('%s gives the same text, and only a guess warns', (name, encode) => {
    const warn = vi.fn();
    expect(decodeText(encode(TEXT), 'a.txt', warn)).toBe(TEXT);
    const places = warn.mock.calls.map(([{ file, line, column }]) => [file, line, column]);
    expect(places).toEqual(name === 'Windows-1252' ? [['a.txt', 1, 8]] : []);
  });

  test('Windows-1252 that holds a UTF-8 sequence by chance is still Windows-1252', () => {
    const text = 'Grüße, ”Fuß“ and “café…”';
    expect(decodeText(ENCODINGS['Windows-1252'](text), 'a', () => {})).toBe(text);
  });

  test.each([
    ['a stray byte in UTF-8', bytesOf('caf\xc3\xa9\nna\xefve'), 2, /mixes UTF-8/],
    ['a Cyrillic code page', bytesOf('a\nb \xcf\xf0\xe8\xe2\xe5\xf2'), 2, /code page/],
    ['UTF-16 that is cut short', ENCODINGS['UTF-16 LE']('a\nb\nc').subarray(0, -1), 3, /cut short/],
    ['UTF-32', bytesOf('\xff\xfe\0\0a\0\0\0'), 1, /UTF-32/],
    ['an image', IMAGE, 1, /binary/],
  ])('%s is refused with its file, line and cause', (_, bytes, line, cause) => {
    const expected = failure({ code: 'syntax', file: 'a.txt', line, message: expect.stringMatching(cause) });
    expect(() => decodeText(bytes, 'a.txt', vi.fn())).toThrow(expected);
  });

  test('any bytes give text or a TemplateError', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        try {
          return typeof decodeText(Buffer.from(bytes), 'a', () => {}) === 'string';
        } catch (error) {
          return error instanceof TemplateError;
        }
      }),
    );
  });
});

describe('reading', () => {
  test('text at the size limit is read, and one byte more is refused', () => {
    const at = folderWith({ 'big.txt': Buffer.alloc(MOST_BYTES, 'a') });
    expect(readText(at('big.txt'), vi.fn()).length).toBe(MOST_BYTES);
    truncateSync(at('big.txt'), MOST_BYTES + 1);
    expect(() => readText(at('big.txt'), vi.fn())).toThrow(failure({ code: 'limit' }));
    expect(() => readIfText(at('big.txt'), vi.fn())).toThrow(/64 MiB/);
  });

  test('a binary file is known by its bytes or its name, at any size', () => {
    const at = folderWith({ image: IMAGE, big: IMAGE, 'a.PDF': '%PDF {{' });
    truncateSync(at('big'), MOST_BYTES + 1);
    const warn = vi.fn();
    for (const name of ['image', 'big', 'a.PDF']) expect(readIfText(at(name), warn).text).toBeUndefined();
    expect(warn).not.toHaveBeenCalled();
  });

  test('text that is binary only for a stray NUL gets a warning', () => {
    const at = folderWith({ 'a.txt': 'Dear {{ name }},\nyour order is on its way.\0\n' });
    const warn = vi.fn();
    expect(readIfText(at('a.txt'), warn).text).toBeUndefined();
    expect(warn).toHaveBeenCalledWith(failure({ line: 2, message: expect.stringContaining('NUL') }));
  });
});
