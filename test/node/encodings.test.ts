import { renderFile } from 'pipelet/node';
import { expect, test, vi } from 'vitest';
import { decodeText } from '../../src/node/decode';
import { pipelet, success } from '../cli/command';
import { folderWith } from './folder';

/** ASCII text with bytes, given in hexadecimal, in the place of "@". */
const saved = (text, hex) => Buffer.from(text.replace('@', Buffer.from(hex, 'hex').toString('latin1')), 'latin1');

// The second byte of "表" is a backslash, and that of "本" a brace.
const SAMPLES = [
  ['shift_jis', '955c967b8740', '表本①'],
  ['CP932', '82b182f182c982bf82cd', 'こんにちは'],
  ['gbk', 'c4e3bac3cac0bde7a2e3', '你好世界€'],
  ['GB2312', 'c4e3bac3', '你好'],
  ['big5', 'a741a66e', '你好'],
  ['euc-kr', 'bec8b3e78c63', '안녕똠'],
  ['cp949', 'c7d1b1db', '한글'],
  ['windows-1251', 'cff0e8e2e5f2', 'Привет'],
  ['win1251', 'c4e0', 'Да'],
  ['latin1', '80e9', '€é'],
];

test.each(SAMPLES)('templates, partials and data in %s are read when it is named', async (encoding, hex, text) => {
  const at = folderWith({
    'a.txt': saved('@{{> b}}', hex),
    'b.txt': saved('@{{ a }}{{ b }}{{ c }}{{ d }}', hex),
    'a.json': saved('{"a": "@"}', hex),
    'b.yaml': saved('b: @', hex),
    '.env': saved('c="@"', hex),
    'ja.json': saved('{"a": "@"}', hex),
    'unicode.json': '{"d": "日本"}',
  });
  const line = `render a.txt -d a.json b.yaml .env unicode.json --encoding ${encoding}`;
  expect(await pipelet(at, line)).toEqual(success(`${text.repeat(5)}日本`));
  expect(await renderFile(at('a.txt'), {}, { encoding, missing: 'empty' })).toBe(text.repeat(2));
  expect(await pipelet(at, `check a.txt ja.json --strict --encoding ${encoding}`)).toMatchObject({ status: 0 });
});

test.each(SAMPLES)('without that, the warning or the error for %s names the option', (_, hex) => {
  const refuse = (warning) => {
    throw warning;
  };
  expect(() => decodeText(saved('@', hex), 'a', refuse)).toThrow(/--encoding or the option "encoding"/);
});

test.each([
  ['iso-2022-jp', '1b2442243f1b2842', 'た'],
  ['utf-16le', '004e2c67', '一本'],
  ['windows-1251', 'd094d0b0', 'Да'],
  ['gbk', 'efbbbfc3a9', 'é'],
  ['gbk', 'fffee900', 'é'],
])('with %s named, %s is %s', (encoding, hex, text) => {
  const warn = vi.fn();
  expect([decodeText(saved('@', hex), 'a', warn, encoding), warn.mock.calls]).toEqual([text, []]);
});

test('bytes that are also UTF-8 by chance are read as named, with a warning', () => {
  const warn = vi.fn();
  expect(decodeText(saved('5@', 'd4aa'), 'a', warn, 'gbk')).toBe('5元');
  expect(warn).toHaveBeenCalledWith(expect.objectContaining({ column: 2 }));
});

test.each(['shift_jis', 'utf-8'])('a byte that %s does not have is an error with its place', (encoding) => {
  expect(() => decodeText(saved('a\nb@\n', '81'), 'a', vi.fn(), encoding)).toThrow(/^a:2:2 This is no character/);
});

test.each(['klingon', '', 5])('the encoding %j is refused', async (encoding) => {
  await expect(renderFile(folderWith({ a: '' })('a'), {}, { encoding })).rejects.toMatchObject({ code: 'bad-option' });
});

test('a file is compiled again for another encoding', async () => {
  const at = folderWith({ a: saved('@', 'e0') });
  const read = (encoding) => renderFile(at('a'), {}, { encoding });
  expect([await read('windows-1251'), await read('windows-1252')]).toEqual(['а', 'à']);
});

test.each([
  ['<?xml version="1.0" encoding="GBK"?>', 'c4e3bac3', '你好'],
  ['<html><meta charset=Shift_JIS>', '955c967b', '表本'],
  ['<?xml version="1.0" encoding="ISO-8859-1"?>', '80e9', '€é'],
  ['<meta charset="windows-1251">', 'd094d0b0', 'Да'],
])('a file that starts with %s needs no option', (head, hex, text) => {
  const warn = vi.fn();
  expect([decodeText(saved(`${head}@`, hex), 'a', warn), warn.mock.calls]).toEqual([head + text, []]);
});
