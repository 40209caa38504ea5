import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { i18next } from 'pipelet/syntax';
import { afterAll, expect, test } from 'vitest';
import { typesOf } from '../../src/catalogs/types';
import { root, typeErrors } from '../react/toolchain';
import { catalog } from './catalogs';

const FOLDER = 'test/.generated/catalog-types';
afterAll(() => rmSync(root + FOLDER, { recursive: true, force: true }));

/** Compiles a program below the declarations of these catalogs. */
function errorsOf(files, options, program) {
  const catalogs = Object.entries(files).map(([name, content]) => catalog(name, content));
  const { declarations, errors } = typesOf(catalogs, options, 'MessageData');
  expect(errors).toEqual([]);
  const imports = "import { createMessages } from 'pipelet/messages';\nimport { Message } from 'pipelet/react/client';";
  const register = "declare module 'pipelet/react/client' { interface Register { t: typeof t } }";
  mkdirSync(root + FOLDER, { recursive: true });
  writeFileSync(`${root}${FOLDER}/app.tsx`, [program, imports, register, declarations].join('\n'));
  return typeErrors(`${FOLDER}/app.tsx`);
}

test('included messages, formatters and wrappers shape the data', () => {
  const cart = {
    about: '{{> shop.hi}} {{> shop.day count=n}}',
    stay: '{{> shop.day}}',
    lines: '{{#each lines as line}}{{> shop.hi name=line.title}}{{/each}}',
    rated: '{{ rating | stars }}',
    terms: '{{#link}}x{{/link}}',
  };
  const shop = { hi: '{{ name }}', day_one: 'a day', day_other: '{{count}} days' };
  const program = `
    const formatters = { stars: (rating: { stars: number }) => rating.stars };
    const t = createMessages<MessageData<typeof formatters>>({}, { formatters });
    t('cart.about', { name: 'Ida', n: 2 });
    t('cart.stay', { count: 2 });
    t('cart.lines', { lines: [{ title: 'Cup' }] });
    t('cart.rated', { rating: { stars: 3 } });
    createMessages<MessageData>({})('cart.rated', { rating: 3 });
    t.parts('cart.terms', { link: <a /> });
    <Message id="cart.terms" data={{ link: <a /> }} />;
    <Message id="cart.terms" data={{ link: (body) => <a>{body}</a> }} />;
    // @ts-expect-error
    t('cart.about', { n: 2 });
    // @ts-expect-error
    t('cart.about', { name: 'Ida', n: true });
    // @ts-expect-error
    t('cart.stay');
    // @ts-expect-error
    t('cart.lines', { lines: [{ name: 'Cup' }] });
    // @ts-expect-error
    t('cart.rated', { rating: 3 });
    // @ts-expect-error
    <Message id="cart.terms" />;`;
  expect(errorsOf({ 'en/cart': cart, 'en/shop': shop }, {}, program)).toEqual([]);
});

test("i18next's namespaces, endings, contexts and tags are typed", () => {
  const translation = {
    home: 'Home',
    hi: 'Hi {{user.name}}, {{sum, number}}',
    file: 'a file',
    file_plural: '{{count}} files',
    pal: 'friend',
    pal_male: 'boyfriend of {{name}}',
    left_male: 'he',
    more: 'See <1>more</1> $t(common:by)',
  };
  const common = { by: 'by {{who}}', seat_0: '{{count}}', seat_1: '{{count}}' };
  const program = `
    const t = createMessages<MessageData>({});
    t('home');
    t('home', { defaultValue: 'Home' });
    t('translation:home');
    t('common:by', { who: 'Ida' });
    t('common.by', { who: 'Ida' });
    t('hi', { user: { name: 'Ida' }, sum: 1, formatParams: { sum: {} } });
    t('file');
    t('file', { count: 2 });
    t('common:seat', { count: 2 });
    t('common:seat_0', { count: 2 });
    t('pal');
    t('pal', { context: 'male', name: 'Ida' });
    t('left', { context: 'male' });
    t('more', { who: 'Ida' });
    <Message id="more" data={{ who: 'Ida', 1: <b /> }} />;
    <Message id="more" data={{ who: 'Ida', 1: (body) => <b>{body}</b> }} />;
    // @ts-expect-error
    t('by', { who: 'Ida' });
    // @ts-expect-error
    t('hi', { sum: 1 });
    // @ts-expect-error
    t('file', { count: true });
    // @ts-expect-error
    t('common:seat');
    // @ts-expect-error
    t('left');
    // @ts-expect-error
    t('more');`;
  expect(errorsOf({ 'en/translation': translation, 'en/common': common }, { syntax: i18next() }, program)).toEqual([]);
});
