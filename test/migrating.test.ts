import { describe, expect, it } from 'vitest';
import { brokenLinks, data, migrated, rowOf, rows } from './migrating/page';
import { peers } from './migrating/peers';

const LIBRARIES = [
  'mustache',
  'micromustache',
  'cantinflas',
  'template-file',
  'tinytim',
  'templater.js',
  '@ryanmorr/stache',
  'runty',
  'string-template-parser',
  '@js-utility/template-engine',
  '@beppobert/ts-template',
  'typed-string-interpolation',
  'template-str',
  'ez-string',
  'interparse',
  '@nlib/template-string',
  'string-interpolation-js',
  'parsnip-kit',
  '@jmcantrell/template-dialect',
  '@marianmeres/interpolate',
  'svelte-runtime-template',
  '@pairprog/text',
  'template-text',
  'termfx',
  'Intercode.Toolbox.TemplateEngine',
  'intl-messageformat',
  'i18next',
];

describe('docs/migrating.md', () => {
  it('has exactly one row for each library', () => {
    expect(rows.map(({ library }) => library).sort()).toEqual([...LIBRARIES].sort());
  });

  it.each(rows)('gives the output in the row of $library', ({ library, template, output }) => {
    expect(migrated(library, template)).toEqual(output);
  });

  it.each(rows)('passes the template in the row of $library to its call', ({ replacement, template }) => {
    const passesIt = /^\{|\bsource\b/.test(replacement) || replacement.includes(`\`${template}\``);
    expect(passesIt).toBe(true);
  });

  it.each(Object.keys(peers))('shows what %s itself gives', (library) => {
    const { template, output } = rowOf(library);
    expect(peers[library](template, data)).toEqual(output);
  });

  it('links only to pages and headings that exist', () => {
    expect(brokenLinks()).toEqual([]);
  });
});
