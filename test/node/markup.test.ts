import { renderFile } from 'pipelet/node';
import { expect, test, vi } from 'vitest';
import { pipelet } from '../cli/command';
import { folderWith, treeOf } from './folder';

test.each(['a.xml', 'a.SVG', 'a.xhtml', 'a.xml.tpl'])('a control character in %s fails at its tag', async (name) => {
  const at = folderWith({ [name]: '<a>\n{{ note }}</a>' });
  await expect(renderFile(at(name), { note: 'ring\x07' })).rejects.toMatchObject({
    code: 'bad-value',
    line: 2,
    reason: expect.stringContaining('"ring\\u0007" holds the control character U+0007'),
    frame: expect.stringContaining('{{ note }}'),
  });
});

test('exactly the characters that XML lacks are refused', async () => {
  const at = folderWith({ 'a.xml': '{{ text }}', 'a.html': '{{ text }}' });
  const isXml = (code) => [9, 10, 13].includes(code) || (code >= 0x20 && code <= 0xfffd) || code > 0xffff;
  for (const code of [...Array(0x22).keys(), 0x7f, 0x85, 0xfffd, 0xfffe, 0xffff, 0x1f600]) {
    const text = String.fromCodePoint(code);
    const outcome = await renderFile(at('a.xml'), { text }).catch((error) => error.code);
    expect([outcome, await renderFile(at('a.html'), { text })]).toEqual([isXml(code) ? text : 'bad-value', text]);
  }
});

test.each([
  'render raw.xml -o out.xml',
  'render a.xml --escape none -o out.xml',
  'render a.xml --escape html -o out.xml',
  'render a.txt -o out.xml',
  'render -e {{note}} -o out.xml',
  'render raw.xml',
])('"%s" writes no ill-formed XML either', async (line) => {
  const at = folderWith({
    'raw.xml': '{{ note | raw }}',
    'a.xml': '{{ note }}',
    'a.txt': '{{ note }}',
    'out.xml': 'old',
  });
  const result = await pipelet(at, `${line} -s note=a\x1bb`);
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining('"a\\u001bb" holds') });
  expect(treeOf(at())['out.xml']).toBe('old');
});

test('a long value costs in XML what it costs in HTML', async () => {
  const at = folderWith({ 'a.svg': '{{ image }}' });
  const image = 'a'.repeat(100_000);
  expect(await renderFile(at('a.svg'), { image }, { limits: { steps: 50_000 } })).toBe(image);
});

test.each([
  ['a.xml', '<?xml version="1.0" encoding="ISO-8859-1"?>', 'é', 1],
  ['a.xml', '<?xml version="1.0" encoding="ISO-8859-1"?>', 'e', 0],
  ['a.xml', "<?xml version='1.0' encoding='UTF-16'?>", 'e', 1],
  ['a.html', '<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">', '本', 1],
  ['a.html', '<meta charset="utf-8">', '本', 0],
])('%s with %s and the value %s gets %i warnings of its declaration', async (name, head, text, count) => {
  const onWarning = vi.fn();
  await renderFile(folderWith({ [name]: `${head}{{ text }}` })(name), { text }, { onWarning });
  expect(onWarning).toHaveBeenCalledTimes(count);
});
