import fc from 'fast-check';
import { check, compile, contextual, parse, render, variables } from 'pipelet';
import * as core from 'pipelet/core';
import { load } from 'pipelet/runtime';
import { currency } from 'pipelet/stdlib';
import { pipes } from 'pipelet/syntax';
import { evaluateParsedString, parseStringTemplate, parseStringTemplateGenerator } from 'string-template-parser';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';
import { blamed } from './blamed';

const syntax = pipes();
const formatters = { show: (value, ...args) => `${value}<${args.join('|')}>`, or: (value, other) => value || other };
const theirPipes = { show: (value, args) => formatters.show(value, ...args), or: (value, [other]) => value || other };
const data = {
  v: 'A',
  zero: 0,
  no: false,
  nothing: null,
  user: { name: 'Ida' },
  'user.name': 'key',
  'a b': 1,
  xs: [7],
};
const run = (source, options = {}) => render(source, data, { syntax, formatters, ...options });

describe('it gives what string-template-parser gives', () => {
  test.each([
    ['a ${v|show:param} b ${gone} c', 'a A<param> b  c'],
    ['${ v | show : 007 : 1.50 : x\\:y : a b : }', 'A<007|1.50|x:y|a b|>'],
    ['${v|show:"a:b|c}":\' \':x"y"z}', 'A<a:b|c}| |xyz>'],
    ['${gone|or:guest} ${nothing|show} ${user.age|show}', 'guest <> <>'],
    ['${zero} ${no} ${nothing}', '0 false '],
    ['${user.name} ${xs.0} ${v.length} ${a b} ${"a b"}', 'key 7 1 1 1'],
    ['\\${v} \\\\${v} \\n $v {v} $ {v} ${}\\', '${v} \\A n $v {v} $ {v} '],
    ['${v:x} ${\nv\r|\r\nshow\n}', ' A<>'],
  ])('%s', (source, expected) => {
    expect(evaluateParsedString(parseStringTemplate(source), data, theirPipes)).toBe(expected);
    expect(run(source)).toBe(expected);
  });

  const text = (...tokens) => fc.array(fc.constantFrom(...tokens), { maxLength: 4 }).map((items) => items.join(''));
  const space = text(' ', '\n', '\u00a0');
  const word = text('v', '0', ' ', '\\:', '\\}', '\\ ', '\\\\', '"a|} "', "'\\''", "'\\\\\\\\'", '{', '$', '""');
  const joined = (...pieces) => fc.tuple(...pieces).map((values) => values.flat().join(''));
  const one = (...choices) => fc.constantFrom(...choices);
  const pipe = joined(
    space,
    one('|'),
    space,
    one('show', 'sh\\ow', '"show"'),
    fc.array(joined(space, one(':'), word), { maxLength: 2 }),
  );
  const name = fc.oneof(one('v', 'zero', 'nothing', 'user.name', 'xs.0', 'gone.x', 'a b'), word);

  test.each([
    ['${', '}', {}],
    ['{{', '}}', { VARIABLE_START: /^\{\{\s*/, VARIABLE_END: /^\s*\}\}/ }],
  ])('for generated templates between %s and %s', (open, close, expressions) => {
    const tag = joined(one(open), space, name, fc.array(pipe, { maxLength: 2 }), space, one(close));
    const source = joined(
      fc.array(fc.oneof(tag, text('x', ' ', '}', '|', '"', '\\$', '\\{', '\\\\', '\r')), { maxLength: 4 }),
    );
    const theirParse = parseStringTemplateGenerator(expressions);
    const options = { syntax: pipes({ open, close }) };
    fc.assert(
      fc.property(source, (each) => {
        expect(run(each, options)).toBe(evaluateParsedString(theirParse(each), data, theirPipes));
      }),
    );
  });
});

describe('a missing value', () => {
  test('passes through standard functions, and reaches the first pipe of the user as empty text', () => {
    expect(run('[${gone|currency:EUR}] ${gone|upper|round|show} ${gone|default:none}')).toBe('[] <> none');
  });

  test('is told apart in the same way where the user registers a standard function', () => {
    expect(core.render('[${gone|currency:EUR}]', {}, { syntax, formatters: { currency } })).toBe('[]');
  });

  test('reaches a pipe that replaces a standard function, or has a signature', () => {
    const own = {
      currency: (value) => `(${value})`,
      wrap: contextual((_, value) => `[${value}]`, { takes: ['text'] }),
    };
    expect(run('${gone|currency} ${gone|wrap}', { formatters: own })).toBe('() []');
  });

  test('follows the missing option', () => {
    expect(run('${ gone.x|upper }', { missing: 'keep' })).toBe('${ gone.x|upper }');
    expect(run('${gone.x}', { missing: (path) => `?${path}` })).toBe('?gone.x');
    expect(errorOf(() => run('${gone}', { missing: 'error' })).code).toBe('missing-value');
  });
});

test('standard functions read their arguments from text', () => {
  const source = '${n|round:1} ${n|currency:EUR} ${word|truncate:4} ${word|slice:1:3} ${n|sum:2}';
  expect(render(source, { n: 1.26, word: 'pipelet' }, { syntax })).toBe('1.3 €1.26 pip… ip 3.26');
});

test('the delimiters option overrides the settings', () => {
  expect(run('<v|show:1> ${v}', { delimiters: ['<', '>'] })).toBe('A<1> ${v}');
});

test('a stored AST needs only its pipes', () => {
  const stored = JSON.parse(JSON.stringify(parse('${gone|or:x} ${v|show:1}', { syntax })));
  expect([stored.version, load(stored, { formatters })(data)]).toEqual([1, 'x A<1>']);
});

test('check and variables see the names', () => {
  expect(variables(compile('${v|show:x} ${xs}', { syntax, formatters }))).toEqual(['v', 'xs']);
  const schema = { type: 'object', properties: { user: { type: 'object', properties: { name: { type: 'string' } } } } };
  expect(check('${user.name|upper}', { syntax, schema })).toEqual([]);
  expect(check('${usr|upper}', { syntax, schema })).toHaveLength(1);
});

test.each([
  ['a ${v and the rest', 'syntax', '${'],
  ["${v|show:it's} and the rest", 'syntax', '${'],
  ['${v|}', 'syntax', ''],
  ['${v|shwo}', 'unknown-function', 'shwo'],
])('%s is an error, where the library loses text in silence', (source, code, span) => {
  const error = errorOf(() => run(source));
  expect([error.code, blamed(source, error)]).toEqual([code, span]);
});

test.each([{ open: '' }, { close: '' }, { open: 1 }, { close: ' }' }, { open: '\\(' }, { opne: '{' }])(
  'the settings %j are refused',
  (settings) => {
    expect(errorOf(() => pipes(settings)).code).toBe('bad-option');
  },
);
