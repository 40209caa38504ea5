import Decimal from 'decimal.js';
import { evaluate, safe } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { errorOf, fails, outcomeOf } from '../../outcome';
import { renders } from '../../table';

test.each([
  [false, false],
  [null, false],
  [undefined, false],
  ['', false],
  [0, false],
  [0n, false],
  [Number.NaN, false],
  [[], false],
  [new Set(), false],
  [new Map(), false],
  [safe(''), false],
  ['0', true],
  ['false', true],
  [{}, true],
  [[0], true],
  [new Date(0), true],
])('%o in a test is %s', (value, expected) => {
  expect(evaluate('!!value', { value })).toBe(expected);
});

test.each([
  ['1', '==', 1, true],
  ['1.0', '==', '1', false],
  ['', '==', 0, false],
  [true, '==', 1, false],
  [null, '==', undefined, true],
  [null, '==', 0, false],
  [2n, '==', 2, true],
  [new Decimal('1.50'), '==', 1.5, true],
  [safe('a'), '==', 'a', true],
  ['9007199254740993', '==', 9007199254740992, false],
  [new Date(5), '==', new Date(5), true],
  ['0x10', '==', 16, false],
  ['1', '===', 1, false],
  [null, '===', undefined, false],
  [1, '!==', 1, false],
  ['1', '!=', 1, false],
  ['1970-01-01T01:00:00+02:00', '<', new Date(0), true],
  ['1970-01-01T00:00:00.000Z', '==', new Date(0), true],
  ['1970-01-02', '>', new Date(0), true],
  ['9', '<', '10', true],
  ['a', '<', 'b', true],
  [new Date(1), '>=', new Date(2), false],
  [2, '<=', 2n, true],
  [null, '<', 1, false],
  [Number.NaN, '>=', 1, false],
  [1, '<', Number.POSITIVE_INFINITY, true],
  ['a', '<', 1, fails('bad-value')],
  [[1], '>', 0, fails('bad-value')],
  ['1', 'in', [1], true],
  [1, 'in', new Set(['1']), true],
  ['k', 'in', new Map([['k', 0]]), true],
  ['k', 'in', { k: 0 }, true],
  ['toString', 'in', {}, false],
  ['el', 'in', 'hello', true],
  [new Date(1), 'in', new Set([new Date(1)]), true],
  [1, 'in', null, false],
  [1, 'in', 5, fails('bad-value')],
  [' 2 ', '*', '3', 6],
  [0, '*', -1, 0],
  [7n, '/', 2, 3.5],
  [10n ** 20n, '/', 10, 10n ** 19n],
  [2n, '+', 0.5, 2.5],
  [null, '+', 1, null],
  ['', '+', 1, fails('bad-value')],
  [true, '+', 1, fails('bad-value')],
  [1, '%', '0', fails('bad-value')],
  [1e308, '*', 10, fails('bad-value')],
])('%o %s %o gives %o', (a, operator, b, expected) => {
  expect(outcomeOf(() => evaluate(`a ${operator} b`, { a, b }))).toEqual(expected);
});

describe('plus joins only beside quoted text', () =>
  renders([
    ['{{ 1 + 2 + "a" + 1 + 2 }} {{ a + ("" + a) }}', { a: '1' }, '3a12 11'],
    ['{{ "a" + none + yes }}', { none: null, yes: true }, 'atrue'],
    ['{{ "a" + list }}', { list: [] }, fails('bad-value')],
  ]));

test('a join that fails is underlined, not its whole tag', () => {
  expect(errorOf(() => evaluate('1 ? "a" + list : 0', { list: [] }))).toMatchObject({ start: 4, end: 14 });
});

test('the side that is not needed is not evaluated', () => {
  const functions = { boom: () => expect.unreachable() };
  expect(evaluate('[0 && boom(), 1 || boom(), 0 ?? boom(), 1 ? 2 : boom()]', {}, { functions })).toEqual([0, 1, 0, 2]);
});
