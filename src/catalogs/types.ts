// Works out the data that each key of a locale's catalogs needs.
import { TemplateError } from '../diagnostics/error';
import { type Options, resolveOptions } from '../engine/options';
import { dialectOf } from '../messages/dialect';
import { stdlib } from '../stdlib';
import type { Dialect } from '../translator/dialect';
import { type Catalog, errorInFile } from './catalog';
import { variantsByStem } from './contexts';
import { declarationsOf, type KeyNeeds, type Needs } from './declarations';
import { groupsOf, type Member } from './groups';
import { PathReader } from './paths';
import { formsIn, oldKeyOf } from './plurals';
import { fullKey, References, sourceOf } from './references';

/** The further names that i18next has for a key: with a colon, and in the default namespace without one. */
function aliasesOf(key: string, { namespace, locale }: Catalog, dialect: Dialect): string[] {
  const bare = key.slice(key.indexOf('.', namespace?.length) + 1);
  const source = sourceOf(locale, [new Map([[key, '']])]);
  const isDefault = bare !== key && dialect.has(bare, source, [source]);
  const named = `${key.slice(0, -bare.length - 1)}:${bare}`;
  return isDefault ? [named, bare] : namespace === undefined ? [] : [named];
}

/** i18next's callers may add a context to a key, even to one that has no message without it. */
function withContexts(byKey: ReadonlyMap<string, Needs>): KeyNeeds[] {
  const variants = variantsByStem(byKey.keys());
  return [...new Set([...byKey.keys(), ...variants.keys()])].map((key) => ({
    key,
    ...(byKey.get(key) ?? { data: [], needsContext: true }),
    variants: (variants.get(key) ?? []).map((each) => byKey.get(each) as Needs),
  }));
}

/** A module that exports the interface `name`, and the errors of the messages that do not parse. */
export function typesOf(catalogs: readonly Catalog[], options: Options, name: string) {
  const dialect = dialectOf(options);
  const paths = new PathReader(resolveOptions(stdlib, options), new References(catalogs, dialect));
  const errors: TemplateError[] = [];

  const needsOf = (members: readonly Member[], catalog: Catalog): Needs => {
    const data = members.flatMap((member) => {
      try {
        return paths.read(member, catalog);
      } catch (thrown) {
        if (!(thrown instanceof TemplateError)) throw thrown;
        errors.push(errorInFile(catalog, member, thrown));
        return [];
      }
    });
    const forms = members.filter(({ key, form }) => form && key !== form.stem);
    const count = !forms.length ? undefined : forms.length < members.length ? 'optional' : 'required';
    return { data, count, isOrdinal: forms.some(({ form }) => form?.type === 'ordinal') };
  };

  const keys = new Map<string, KeyNeeds>();
  for (const catalog of catalogs) {
    const groups = groupsOf(catalog, formsIn([catalog], !!dialect));
    const byKey = new Map(Array.from(groups, ([key, members]) => [key, needsOf(members, catalog)]));
    // Numbered keys that look like forms may still be asked for one by one.
    for (const [key, members] of groups) {
      const numbered = members.filter((member) => member.form && /\d/.test(oldKeyOf(member.key)?.ending ?? ''));
      for (const member of numbered) byKey.set(member.key, { data: byKey.get(key)?.data ?? [] });
    }
    for (const needs of dialect ? withContexts(byKey) : Array.from(byKey, ([key, each]) => ({ key, ...each }))) {
      const key = fullKey(catalog, needs.key);
      keys.set(key, { ...needs, key });
      for (const alias of dialect ? aliasesOf(key, catalog, dialect) : [])
        if (!keys.has(alias)) keys.set(alias, { ...needs, key: alias });
    }
  }
  return { declarations: declarationsOf(name, [...keys.values()]), errors };
}
