// One page in each library, the way its own manual writes it: a greeting, a plural, a price and a date.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile as compileParaglide } from '@inlang/paraglide-js';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { bundle } from './bundle.mjs';
import { generateCatalog } from './generator.mjs';

const NATIVE = {
  hello: 'Hello {{ name }}!',
  cart: '{{ count | plural(0="Your cart is empty", one="# item", other="# items") }}',
  total: 'Total {{ total | currency:"USD" }}',
  due: 'Arrives {{ due | date }}',
};

const ICU = {
  hello: 'Hello {name}!',
  cart: '{count, plural, =0 {Your cart is empty} one {# item} other {# items}}',
  total: 'Total {total, number, usd}',
  due: 'Arrives {due, date, day}',
};

const I18NEXT = {
  hello: 'Hello {{name}}!',
  cart_zero: 'Your cart is empty',
  cart_one: '{{count, number}} item',
  cart_other: '{{count, number}} items',
  total: 'Total {{total, currency(USD)}}',
  due: 'Arrives {{due, datetime(dateStyle: medium; timeZone: UTC)}}',
};

const formatted = (name, how, text) => [
  { declarations: [`input ${name}`, `local shown = ${name}: ${how}`], selectors: [], match: { 'shown=*': text } },
];

const PARAGLIDE = {
  hello: 'Hello {name}!',
  cart: [
    {
      declarations: ['input count', 'local form = count: plural', 'local shown = count: number'],
      selectors: ['count', 'form'],
      match: {
        'count=0, form=*': 'Your cart is empty',
        'count=*, form=one': '{shown} item',
        'count=*, form=*': '{shown} items',
      },
    },
  ],
  total: formatted('total', 'number style=currency currency=USD', 'Total {shown}'),
  due: formatted('due', 'datetime dateStyle=medium timeZone=UTC', 'Arrives {shown}'),
};

const USD = { style: 'currency', currency: 'USD' };
const DAY = { dateStyle: 'medium', timeZone: 'UTC' };
const json = JSON.stringify;

/** `translate` writes the call for one key. */
const pageOf = (setUp, translate, keys = Object.keys(NATIVE)) =>
  `${setUp}\nexport default (data) => ${keys.map(translate).join(' + " " + ')};`;

const byKey = (key) => `t("${key}", data)`;

function pipelet(folder, messages, fastPaths) {
  const file = join(folder, 'en.js');
  writeFileSync(file, generateCatalog(messages, 'en', { fastPaths }).code);
  const setUp = `import { createMessages } from "pipelet/compiled";
    import en from ${json(file)};
    const t = createMessages({ en }, { locale: "en", timeZone: "UTC" });`;
  return bundle(pageOf(setUp, byKey, Object.keys(messages)));
}

async function paraglide(folder) {
  const project = join(folder, 'project.inlang');
  const settings = {
    baseLocale: 'en',
    locales: ['en'],
    modules: ['./format.js'],
    telemetry: 'off',
    'plugin.inlang.messageFormat': { pathPattern: './{locale}.json' },
  };
  mkdirSync(project);
  copyFileSync(fileURLToPath(import.meta.resolve('@inlang/plugin-message-format')), join(folder, 'format.js'));
  writeFileSync(join(project, 'settings.json'), json(settings));
  writeFileSync(join(folder, 'en.json'), json(PARAGLIDE));
  // Its smallest way to know the locale that can still change it.
  await compileParaglide({ project, outdir: join(folder, 'out'), strategy: ['globalVariable', 'baseLocale'] });
  return bundle(pageOf(`import * as m from ${json(join(folder, 'out/messages.js'))};`, (key) => `m.${key}(data)`));
}

function lingui() {
  const compiled = Object.fromEntries(Object.entries(ICU).map(([key, message]) => [key, compileMessage(message)]));
  const setUp = `import { setupI18n } from "@lingui/core";
    const i18n = setupI18n({ locale: "en", messages: { en: ${json(compiled)} } });
    const options = { formats: ${json({ usd: USD, day: DAY })} };`;
  return bundle(pageOf(setUp, (key) => `i18n._("${key}", data, options)`));
}

function useIntl() {
  const options = {
    locale: 'en',
    timeZone: 'UTC',
    messages: ICU,
    formats: { number: { usd: USD }, dateTime: { day: DAY } },
  };
  const setUp = `import { createTranslator } from "use-intl/core"; const t = createTranslator(${json(options)});`;
  return bundle(pageOf(setUp, byKey));
}

function i18next() {
  const options = {
    lng: 'en',
    initAsync: false,
    showSupportNotice: false,
    resources: { en: { translation: I18NEXT } },
    interpolation: { escapeValue: false },
  };
  return bundle(pageOf(`import i18next from "i18next"; i18next.init(${json(options)}); const { t } = i18next;`, byKey));
}

async function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'pipelet-pages-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The minified bundle of each library's page. Its default export renders the four messages. */
export function pageBundles() {
  return inFolder(async (folder) => ({
    pipelet: pipelet(folder, NATIVE, false),
    'pipelet, fast paths': pipelet(folder, NATIVE, true),
    Paraglide: await paraglide(folder),
    Lingui: lingui(),
    'use-intl': useIntl(),
    i18next: i18next(),
  }));
}

/** Our page as it grows by one message at a time, by the key that was added last. */
export function growingPage() {
  const entries = Object.entries(NATIVE);
  return inFolder((folder) =>
    entries.map(([key], index) => [key, pipelet(folder, Object.fromEntries(entries.slice(0, index + 1)), false)]),
  );
}
