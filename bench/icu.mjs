import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import { compile } from 'pipelet';
import { icu } from 'pipelet/icu';

const INPUTS = 5000;
const NAMES = ['Ida', 'Bartholomew', 'Zoë', 'town-square', 'Off-Topic', 'Kim'];

/** Every element of a message, or none if it is malformed. */
function elementsOf(message) {
  const withChildren = (element) => [
    element,
    ...(element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value)).flatMap(withChildren),
  ];
  try {
    return parse(message).flatMap(withChildren);
  } catch {
    return [];
  }
}

/** Mostly small counts, as an app shows, with some that need grouping. */
function dataFor(elements, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const data = {};
  for (const { type, value: name, options } of elements) {
    if (type === TYPE.argument) data[name] ??= pick(NAMES);
    if (type === TYPE.number || type === TYPE.plural)
      data[name] = Math.floor(random() * pick([3, 30, 30, 300, 30_000]));
    if (type === TYPE.date || type === TYPE.time) data[name] = new Date(random() * 2e12);
    if (type === TYPE.select) data[name] = pick(Object.keys(options));
    if (type === TYPE.tag) data[name] = (parts) => `*${parts.join('')}*`;
  }
  return data;
}

/** Gives one Intl object for each locale and options, shared by all messages. */
function cached(Kind) {
  const byLocale = new Map();
  return (locale, options) => {
    const built = byLocale.get(locale) ?? byLocale.set(locale, new Map()).get(locale);
    const key = options === undefined ? '' : (options.type ?? JSON.stringify(options));
    return built.get(key) ?? built.set(key, new Kind(locale, options)).get(key);
  };
}

/** The plural messages of the ICU catalogs in a folder (`<locale>.json`), compiled by both engines. */
export async function icuWorkload(folder) {
  const syntax = icu();
  const formatters = {
    getNumberFormat: cached(Intl.NumberFormat),
    getDateTimeFormat: cached(Intl.DateTimeFormat),
    getPluralRules: cached(Intl.PluralRules),
  };
  const messages = [];
  const ours = [];
  const theirs = [];
  for (const file of (await readdir(folder)).filter((name) => name.endsWith('.json')).sort()) {
    const locale = basename(file, '.json').replaceAll('_', '-');
    const path = folder instanceof URL ? new URL(file, folder.href.replace(/\/?$/, '/')) : join(folder, file);
    for (const message of Object.values(JSON.parse(await readFile(path, 'utf8')))) {
      const elements = elementsOf(message);
      if (!elements.some(({ type }) => type === TYPE.plural)) continue;
      messages.push(elements);
      ours.push(compile(message, { syntax, locale }));
      theirs.push(new IntlMessageFormat(message, locale, undefined, { formatters }));
    }
  }
  if (!messages.length) throw new Error(`No catalog in ${folder} has a plural message.`);

  // A fixed sequence (Park and Miller's generator), so that every run times the same inputs.
  let seed = 1;
  const random = () => {
    seed = (seed * 16807) % 2147483647;
    return seed / 2147483647;
  };
  const inputs = Array.from({ length: INPUTS }, () => {
    const index = Math.floor(random() * messages.length);
    return { index, data: dataFor(messages[index], random) };
  });
  return {
    inputs,
    contenders: {
      pipelet: ({ index, data }) => ours[index](data),
      'intl-messageformat': ({ index, data }) => theirs[index].format(data),
    },
  };
}
