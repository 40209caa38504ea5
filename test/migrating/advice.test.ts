import fc from 'fast-check';
import { compile, parse, render } from 'pipelet';
import { mustache, pipes, placeholders, runty } from 'pipelet/syntax';
import { fns, runty as theirRunty } from 'runty';
import { parseStringTemplate } from 'string-template-parser';
import { describe, expect, it, vi } from 'vitest';
import { errorOf } from '../outcome';
import { blockIn, sectionOf } from './page';
import { peers } from './peers';

describe('the advice of docs/migrating.md', () => {
  it('gets the literals and variables that string-template-parser gets', () => {
    const lines = blockIn(sectionOf('string-template-parser'), 'js').replace(/^import .*/gm, '');
    const ours = new Function('parse', 'pipes', `${lines}\nreturn parseStringTemplate;`)(parse, pipes);
    const piece = fc.constantFrom('a', ' ', '\\$', '${v}', '${ a.b | p }', '${"x y"|upper|p:007:\\::|q}');
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        expect(ours(pieces.join(''))).toEqual(parseStringTemplate(pieces.join('')));
      }),
    );
  });

  it.each(['{%n} of {%what}', '{%n?{%icon} {$add(%n,1)}:none}!', '{%zero}{%no}{%what}'])(
    "keeps the values of runty's array for %s",
    (source) => {
      const data = { n: 3, zero: 0, no: false, what: 'tea', icon: { kind: 'icon' } };
      const theirs = theirRunty({ fns, asArray: true })(source)(data);
      expect(compile(source, { syntax: runty() }).parts(data, { merge: false })).toEqual(theirs);
    },
  );

  it.each([{}, { name: 'Ida' }])('skips the operations of an optional value as ts-template does, for %j', (data) => {
    const upper = vi.fn((text) => text.toUpperCase());
    const ours = render('<{{name | upper | default:""}}>', data, { formatters: { upper } });
    expect(ours).toBe(peers['@beppobert/ts-template']('<{{?name|upper}}>', data));
    expect(upper).toHaveBeenCalledTimes(Object.keys(data).length);
  });

  it('serves a bare token as svelte-runtime-template does', () => {
    const source = '{name}: {date}, {date until} {other}';
    const date = () => 'today';
    const options = { syntax: placeholders({ argument: ' ', bareCalls: true }), functions: { date } };
    const theirs = peers['svelte-runtime-template'](source, { name: 'Ida' }, { name: {}, date: { transform: date } });
    expect(render(source, { name: 'Ida' }, options)).toBe(theirs);
  });

  it('rewrites the patterns and the escape of string-interpolation-js', () => {
    const theirs = peers['string-interpolation-js'];
    const ours = (source, settings) => render(source, { x: 1 }, { syntax: placeholders(settings) });
    expect(errorOf(() => placeholders({ pattern: /{{ \w* }}/g })).message).toMatch(/needs a group/);
    expect(ours('a {{ x }}', { pattern: /{{ (\w*) }}/ })).toBe(
      theirs('a {{ x }}', { x: 1 }, { pattern: /{{ \w* }}/g }),
    );
    const escaping = { pattern: '{{_}}', specElement: '_', templateLiterals: '$' };
    expect(ours('{{x}} \\{{x}}', { open: '{{', close: '}}' })).toBe(theirs('{{x}} ${{x}}', { x: 1 }, escaping));
  });

  it('names the exceptions to what changes for everyone', () => {
    const data = { list: [1, 2], object: {}, dir: 'a' };
    expect(render('{%list} {$cat(%object,x)}', data, { syntax: runty() })).toBe(
      peers.runty('{%list} {$cat(%object,x)}', data),
    );
    expect(errorOf(() => render('{%object}', data, { syntax: runty() })).code).toBe('bad-value');
    expect(render('{{list}}', data, { syntax: mustache({ dialect: 'mustache.js' }) })).toBe('1,2');
    expect(render('C:\\{dir}', data, { syntax: placeholders({ escape: 'double' }) })).toBe('C:\\a');
    expect(render('C:\\\\${dir}', data, { syntax: pipes() })).toBe('C:\\a');
  });
});
