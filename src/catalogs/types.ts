// Works out the data that each key of a locale's catalogs needs.
import { TemplateError } from '../diagnostics/error';
import type { Options } from '../engine/options';
import { type Catalog, errorInFile } from './catalog';
import { declarationsOf, type KeyNeeds } from './declarations';
import { groupsOf, pluralStems } from './groups';
import { pathReader } from './paths';

function needsOf(catalog: Catalog, read: ReturnType<typeof pathReader>, errors: TemplateError[]): KeyNeeds[] {
  const prefix = catalog.namespace === undefined ? '' : `${catalog.namespace}.`;
  return [...groupsOf(catalog, pluralStems([catalog]))].map(([key, members]) => {
    const data = members.flatMap((member) => {
      try {
        return read(member.source);
      } catch (thrown) {
        if (!(thrown instanceof TemplateError)) throw thrown;
        errors.push(errorInFile(catalog, member, thrown));
        return [];
      }
    });
    const forms = members.filter(({ form }) => form);
    const count = !forms.length ? undefined : forms.length < members.length ? 'optional' : 'required';
    return { key: prefix + key, data, count, isOrdinal: forms.some(({ form }) => form?.type === 'ordinal') };
  });
}

/** A module that exports the interface `name`, and the errors of the messages that do not parse. */
export function typesOf(catalogs: readonly Catalog[], options: Options, name: string) {
  const read = pathReader(options);
  const errors: TemplateError[] = [];
  const needs = catalogs.flatMap((catalog) => needsOf(catalog, read, errors));
  const byKey = new Map(needs.map((each) => [each.key, each]));
  return { declarations: declarationsOf(name, [...byKey.values()]), errors };
}
