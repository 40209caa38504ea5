import fc from 'fast-check';
import { check, compile, contextual, render } from 'pipelet';
import { placeholders } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';
import { blamed } from './blamed';

const data = { a: 1, b: 2, 0: 'z', 30: '!', 'first-name': 'Ida', größe: 3, user: { 'x}y': 4, 'q"': 5, tags: ['t'] } };
const run = (source, settings = {}, options = {}) =>
  render(source, data, { syntax: placeholders(settings), ...options });

describe('paths', () => {
  test.each([
    ['{a}{b} { a } {0} {first-name} {größe}', '12 1 z Ida 3'],
    ['{user.tags.0} {user.tags[0]} {user.tags.length}', 't t 1'],
    [`{user["x}y"]} {user['q"']} {user["q\\""]} {["a"]}`, '4 5 5 1'],
    ['{gone} { user.gone } {constructor}', '{gone} { user.gone } {constructor}'],
    ['{{a}} {"n": {a}}', '{1} {"n": 1}'],
  ])('%s', (source, expected) => {
    expect(run(source)).toBe(expected);
  });

  test('positions read a list', () => {
    expect(render('{1}{0.a}{2}', [{ a: 'x' }, 'y'], { syntax: placeholders() })).toBe('yx{2}');
  });

  test('ignoreCase applies to every key, and prefers the exact name', () => {
    expect(run('{USER.Tags.0} {A}', { ignoreCase: true })).toBe('t 1');
    expect(render('{a}{A}', { a: 1, A: 2 }, { syntax: placeholders({ ignoreCase: true }) })).toBe('12');
  });

  test('the missing option gets the path', () => {
    expect(run('{ user.gone }', {}, { missing: (path) => `[${path}]` })).toBe('[user.gone]');
    expect(run('%{ user.gone }', { pattern: /%\{(.+?)\}/ }, { missing: (path) => `[${path}]` })).toBe('[user.gone]');
  });
});

describe('delimiters', () => {
  test.each([
    ['{{', '}}', '{{ a }} {a} {{{b}}}', '1 {a} {2}'],
    ['<v>', '</v>', '<v>a</v>', '1'],
    ['[', ']', '[a][b] [user.tags[0]] [user["tags"].0]', '12 t t'],
    ['%', '%', '50% of %a%%b%', '50% of 12'],
    ['$', '$', '5$ or $a$', '5$ or 1'],
    ['__', '__', '__a____b__', '12'],
    ['<!--', '-->', '<!--first-name--> <!-- a -->', 'Ida 1'],
    [':', '', '/:a/:0, :a-:b :user.tags.0. ::a', '/1/z, 1-2 t. :1'],
    ['$', '', '$a$b', '12'],
  ])('%s and %s', (open, close, source, expected) => {
    expect(run(source, { open, close })).toBe(expected);
  });

  test('the delimiters option overrides the settings', () => {
    expect(run('<%a%>{a}', {}, { delimiters: ['<%', '%>'] })).toBe('1{a}');
  });
});

describe('text that is no placeholder stays, even when missing is an error', () => {
  test.each([
    [{}, '{"a": {"b": 1}} {} { } {a b} {a.} {a+b} {a\n} { color: red } {a'],
    [{}, 'C:\\dir\\\\file \\\\{ \\n'],
    [{ open: ':', close: '' }, 'At 12:30: see https://example.com :-)'],
    [{ open: '$', close: '$' }, 'A lone $, and $ a $ too'],
    [{ argument: ':' }, '{12:30} {a.b:c}'],
    [{ fallback: '=' }, '{a=1 {=1}'],
  ])('%j %s', (settings, source) => {
    expect(run(source, settings, { missing: 'error' })).toBe(source);
  });
});

describe('escapes', () => {
  test.each([
    [{}, '\\{a\\} \\{a} \\\\{a} \\\\\\{a}', '{a} {a} \\1 \\{a}'],
    [{ open: '$', close: '$' }, '\\$a\\$ $a$', '$a$ 1'],
    [{ escape: 'double' }, '{{a}} {{{a}}} \\{a}', '{a} {1} \\1'],
    [{ open: '$', close: '$', escape: 'double' }, '$$ $a$$b$ $$$a$', '$ 12 $1'],
    [{ open: ':', close: '', escape: 'double' }, '::a :a', ':a 1'],
    [{ pattern: /@(\w+)/ }, '\\@a \\\\@a', '@a \\1'],
  ])('%j %s', (settings, source, expected) => {
    expect(run(source, settings)).toBe(expected);
  });

  test('doubling the delimiters protects any text', () => {
    const text = fc.array(fc.constantFrom('{', '}', 'a', '\\', ' ')).map((items) => items.join(''));
    fc.assert(
      fc.property(text, text, (before, after) => {
        const [left, right] = [before, after].map((part) => part.replace(/[{}]/g, '$&$&'));
        expect(run(`${left}{a}${right}`, { escape: 'double' })).toBe(`${before}1${after}`);
      }),
    );
  });
});

describe('pattern', () => {
  test('it finds every match, whatever its flags and state', () => {
    const pattern = /<(\w+)>/y;
    pattern.lastIndex = 2;
    expect(run('<a> <b>', { pattern })).toBe('1 2');
    expect(pattern.lastIndex).toBe(2);
  });

  test('a group that is no path is one key', () => {
    expect(render('<a b> <>', { 'a b': 1 }, { syntax: placeholders({ pattern: /<(.*?)>/ }) })).toBe('1 <>');
  });

  test('the group may hold a fallback', () => {
    expect(run('<gone=x> <a=y>', { pattern: /<(.*?)>/, fallback: '=' })).toBe('x 1');
  });
});

describe('fallback and argument', () => {
  const functions = { Tag: (text) => `<${text}>` };

  test('a fallback replaces only missing and null', () => {
    const syntax = placeholders({ open: '${', fallback: '=' });
    expect(render('${a=x=y} ${b=x} ${c=x} ${d=}. ${ d = x y }', { a: null, b: 0, c: '' }, { syntax })).toBe(
      'x=y 0  . x y',
    );
  });

  test('one separator may begin the other', () => {
    expect(run('{gone:-x} {Tag:y}', { argument: ':', fallback: ':-' }, { functions })).toBe('x <y>');
  });

  test('a space can be the separator', () => {
    expect(run('{Tag our terms} { a }', { argument: ' ' }, { functions })).toBe('<our terms> 1');
    expect(run('%Tag x%', { argument: ' ', pattern: /%(.+?)%/ }, { functions })).toBe('<x>');
  });

  test('an argument is plain text', () => {
    expect(run('{Tag:HH:mm a} {Tag:}', { argument: ':' }, { functions })).toBe('<HH:mm a> <>');
    expect(run('{TAG:x}', { argument: ':', ignoreCase: true }, { functions })).toBe('<x>');
  });

  test("in any letter case, the user's function wins over a standard one", () => {
    expect(run('{now:x}', { argument: ':', ignoreCase: true }, { functions: { Now: functions.Tag } })).toBe('<x>');
  });

  test('an unknown function does not compile', () => {
    const error = errorOf(() => compile('{Tagg:x}', { syntax: placeholders({ argument: ':' }), functions }));
    expect([error.code, blamed('{Tagg:x}', error)]).toEqual(['unknown-function', 'Tagg']);
  });
});

test.each([
  { open: '' },
  { close: 1 },
  { escape: '/' },
  { fallback: '' },
  { argument: ':', fallback: ':' },
  { ignorecase: true },
  { close: '', fallback: '=' },
  { pattern: '(a)' },
  { pattern: /a/ },
  { pattern: /(a)/, open: '<' },
  { pattern: /(a)/, escape: 'double' },
])('the settings %o are refused', (settings) => {
  expect(errorOf(() => placeholders(settings)).code).toBe('bad-option');
});

describe('bareCalls', () => {
  const syntax = placeholders({ argument: ' ', fallback: '=', bareCalls: true, ignoreCase: true });
  const functions = { date: (...args) => `today(${args})`, nothing: () => undefined };

  test.each([
    ['{date} {DATE} {date until}', {}, 'today() today() today(until)'],
    ['{date} {date until}', { date: 'held' }, 'held today(until)'],
    ['[{date}] {date=x}', { date: null }, '[] x'],
    ['{date=x} {nothing=x} {gone=x}', {}, 'today() x x'],
    ['{date.year} {gone}', {}, '{date.year} {gone}'],
    ['{now} {title} {upper}', {}, '{now} {title} {upper}'],
  ])('%s with %j', (source, data, expected) => {
    expect(render(source, data, { syntax, functions })).toBe(expected);
  });

  test('a function whose signature needs an argument serves no name', () => {
    const link = contextual((_context, label) => label, { takes: ['text'] });
    expect(render('{link} {link here}', {}, { syntax, functions: { link } })).toBe('{link} here');
  });

  test('check accepts a name that a function serves', () => {
    const schema = { type: 'object', properties: { name: { type: 'string' } } };
    const reasons = check('{name} {date} {other}', { syntax, functions, schema }).map(({ reason }) => reason);
    expect(reasons).toEqual([expect.stringContaining('"other"')]);
  });

  test('it is off unless set, and needs an argument separator', () => {
    expect(render('{date}', {}, { syntax: placeholders({ argument: ' ' }), functions })).toBe('{date}');
    expect(errorOf(() => placeholders({ bareCalls: true })).code).toBe('bad-option');
  });
});
