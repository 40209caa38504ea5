import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { compile, render } from 'pipelet';
import { shell } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';
import { blamed } from './blamed';

const syntax = shell();
const variables = { A: 'a', EMPTY: '', DOLLAR: '$A' };
const run = (source, options = {}) =>
  render(source, { ...variables, ZERO: 0, NO: false, NULL: null, TAG: '<' }, { syntax, ...options });

test.each([
  ['$A ${A}x $Ax $A.b $UNSET', 'a ax  a.b '],
  ['$$A $$$A $${A} $ 5$ $1 $- $', '$A $a ${A} $ 5$ $1 $- $'],
  ['{ } \\$A "$A" \'$A\'', '{ } \\a "a" \'a\''],
  ['$DOLLAR', '$A'],
  ['${ZERO:-d} ${NO:-d} ${NULL-d} ${NULL+p}', '0 false d '],
  ['${UNSET:-$$A} ${UNSET:-a\nb}', '$A a\nb'],
  ['${UNSET:-{"a":{}}} ${A:-{}}', '{"a":{}} a'],
  ['${EMPTY?} ${A:?} ${A!} ${A:!no}', ' a a a'],
  ['${constructor-closed}', 'closed'],
])('%s', (source, expected) => {
  expect(run(source)).toBe(expected);
});

test('bare: "upper" leaves names with a lower-case letter alone', () => {
  const options = { syntax: shell({ bare: 'upper' }) };
  expect(render('$host $Host ${host} $HOST_2', { host: 1, Host: 2, HOST_2: 3 }, options)).toBe('$host $Host 1 3');
  expect(errorOf(() => shell({ bare: 'lower' })).code).toBe('bad-option');
});

test('a branch that is not taken is not evaluated', () => {
  const asked = new Set();
  const resolver = (name) => asked.add(name) && variables[name];
  expect(render('${A:-$B${C?}}${UNSET:+$D}${A?$E}', resolver, { syntax })).toBe('aa');
  expect([...asked]).toEqual(['A', 'UNSET']);
});

test('values are escaped, and the text of a default is not', () => {
  expect(run('${UNSET:-<$TAG}', { escape: 'html' })).toBe('<&lt;');
});

test('the missing option applies wherever a variable is printed', () => {
  expect(run('$B ${B} ${B:-x$C}', { missing: 'keep' })).toBe('$B ${B} x$C');
  expect(run('${B:-x}${B+y}', { missing: 'error' })).toBe('x');
});

describe('required values', () => {
  test.each([
    ['${EMPTY:?set it}', '"EMPTY" needs a value: set it'],
    ['${UNSET?}', '"UNSET" needs a value. Set it.'],
    ['${UNSET!ask $A$B ${B:-or ${A:+me}}}', '"UNSET" needs a value: ask a or me'],
  ])('%s', (source, reason) => {
    const error = errorOf(() => run(`x ${source}`));
    expect([error.code, error.reason, error.column]).toEqual(['required', reason, 3]);
  });
});

describe('a malformed substitution is an error', () => {
  test.each([
    ['${', '${', /\$\$/],
    ['${}', '${', /name/],
    ['${ A}', '${', /name/],
    ['${1}', '${', /name/],
    ['${A', '${A', /Add "}"/],
    ['${A:-${B}', '${A:-', /Add "}"/],
    ['${A/x/y}', '${A', /":-"/],
    ['${A:=x}', '${A', /":-"/],
  ])('%s', (source, span, advice) => {
    const error = errorOf(() => compile(source, { syntax }));
    expect([error.code, blamed(source, error)]).toEqual(['syntax', span]);
    expect(error.message).toMatch(advice);
  });
});

test.skipIf(process.platform === 'win32')('generated templates render, or fail, as they do in sh', () => {
  const name = fc.constantFrom('A', 'EMPTY', 'UNSET', 'DOLLAR');
  const { word } = fc.letrec((tie) => ({
    word: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join('')),
    piece: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', ' ', ':', '-', '+', '?', '/', '.'),
      name.map((key) => `$${key}`),
      name.map((key) => `\${${key}}`),
      fc
        .tuple(name, fc.constantFrom(':-', '-', ':+', '+', ':?', '?'), tie('word'))
        .map(([key, operator, inner]) => `\${${key}${operator}${inner}}`),
    ),
  }));
  const sources = fc.sample(word, 500);
  const script = sources.map((source) => `(printf '%s\\n' "${source}") 2>/dev/null || echo required`).join('\n');
  const expected = execFileSync('/bin/sh', { input: script, env: variables, encoding: 'utf8' }).split('\n');
  expect(expected).toContain('required');
  for (const [index, source] of sources.entries()) {
    const ours = expected[index] === 'required' ? errorOf(() => run(source)).code : run(source);
    expect(ours, source).toBe(expected[index]);
  }
});
