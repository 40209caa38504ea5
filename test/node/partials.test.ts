import { symlinkSync } from 'node:fs';
import { renderFile, renderToFolder } from 'pipelet/node';
import { mustache } from 'pipelet/syntax';
import { expect, test } from 'vitest';
import { ENCODINGS, folderWith, IMAGE, treeOf } from './folder';

test.each([
  ['its exact name', 'foot.txt', { 'foot.txt': 'yes', 'foot.html': 'no' }],
  ["the template's extension", 'foot', { 'foot.html': 'yes', 'foot.txt': 'no' }],
  ['that extension in upper case', 'foot', { 'foot.HTML': 'yes', 'foot.CSS': 'no' }],
  ['the only extension', 'foot', { 'foot.tpl': 'yes', 'footer.html': 'no' }],
  ['a path', 'parts/foot', { 'parts/foot.html': 'yes' }],
  ['either spelling of an accent', '"pied é"', { 'pied e\u0301.html': ENCODINGS['UTF-16 LE']('yes') }],
])('a partial is found by %s', async (_, name, files) => {
  expect(await renderFile(folderWith({ 'page.html': `{{> ${name}}}`, ...files })('page.html'))).toBe('yes');
});

test('a name that fits several files, or none, says so', async () => {
  const at = folderWith({ 'a.html': '{{> foot}}', 'b.html': '{{> fooot}}', 'foot.md': '', 'foot.txt': '' });
  await expect(renderFile(at('a.html'))).rejects.toThrow(/could be foot.md or foot.txt/);
  await expect(renderFile(at('b.html'))).rejects.toThrow(/Unknown partial "fooot". Did you mean "foot"\?$/);
});

test("under a glob, partials are looked for beside the template and then in the glob's base", async () => {
  const at = folderWith({ 'in/x/a.txt': '{{> p}}{{> q}}{{> ../p}}', 'in/x/p': '1', 'in/q': '2', 'in/p': '3' });
  await renderToFolder(at('in/**/*.txt'), at('out'));
  expect(treeOf(at('out'))).toEqual({ 'x/a.txt': '123' });
});

test('the option names a folder, or gives partials as the engine takes them', async () => {
  const at = folderWith({ a: '{{> p}}', p: 'beside', 'parts/p': 'folder' });
  expect(await renderFile(at('a'), {}, { partials: at('parts') })).toBe('folder');
  expect(await renderFile(at('a'), {}, { partials: { p: 'record' } })).toBe('record');
});

test.each([
  '../secret',
  '../none',
  '..',
  'x/../../secret',
  '../site-2/p',
  'link',
  'door/secret',
  'door/none',
  '/secret',
])('the partial %s cannot leave the root', async (name) => {
  const at = folderWith({ 'site/a': `{{> "${name}"}}`, secret: 's', 'site-2/p': 's' });
  symlinkSync(at('secret'), at('site/link.txt'));
  symlinkSync(at(), at('site/door'));
  await expect(renderFile(at('site/a'))).rejects.toMatchObject({ code: 'blocked-access', file: at('site/a') });
});

test('links within the root, and a root that is a link, are followed', async () => {
  const at = folderWith({ 'site/a': '{{> link}}', 'site/p': 'yes' });
  symlinkSync('p', at('site/link'));
  symlinkSync('site', at('current'));
  expect(await renderFile(at('current/a'))).toBe('yes');
});

test.each([
  ['syntax', '\n{{ + }}'],
  ['missing-value', '\n{{ x }}'],
  ['unknown-partial', '\n{{> none}}'],
  ['syntax', Buffer.from('\xc3\xa9\n\xe9', 'latin1')],
])("a partial's %s error names the partial's file", async (code, content) => {
  const at = folderWith({ 'a.txt': '{{> foot}}', 'foot.txt': content });
  const error = await renderFile(at('a.txt')).catch((thrown) => thrown);
  expect(error).toMatchObject({ code, file: at('foot.txt'), line: 2 });
  expect(error.message).toContain(`${at('foot.txt')}:2:`);
});

test("onError sees the partial's file too", async () => {
  const at = folderWith({ 'a.txt': '{{> foot}}', 'foot.txt': '{{ x }}' });
  expect(await renderFile(at('a.txt'), {}, { onError: ({ file }) => file })).toBe(at('foot.txt'));
});

test('a binary partial is named in the error', async () => {
  const at = folderWith({ 'a.txt': '{{> logo}}', 'logo.png': IMAGE });
  await expect(renderFile(at('a.txt'))).rejects.toThrow(/a\.txt:1:1 .*logo\.png: The file is binary/);
});

test('Mustache layouts and dynamic names come from files, under the same guard', async () => {
  const at = folderWith({
    'site/a': '{{<frame}}{{$b}}{{>*name}}{{/b}}{{/frame}}',
    'site/frame': '[{{$b}}{{/b}}]',
    'site/p': 'p',
  });
  const syntax = mustache();
  expect(await renderFile(at('site/a'), { name: 'p' }, { syntax })).toBe('[p]');
  await expect(renderFile(at('site/a'), { name: '../p' }, { syntax })).rejects.toMatchObject({
    code: 'blocked-access',
  });
});
