import Decimal from 'decimal.js';
import fc from 'fast-check';
import { contextual, evaluate, render } from 'pipelet';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { errorOf, fails, outcomeOf } from '../outcome';
import { renders } from '../table';

// The model: fractions of BigInts that are never reduced, sharing no code with the engine.
const fractionOf = (value) => {
  const [whole, decimals = ''] = new Decimal(String(value)).toFixed().split('.');
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
};
const MODEL = {
  '+': ([a, b], [c, d]) => [a * d + c * b, b * d],
  '-': ([a, b], [c, d]) => [a * d - c * b, b * d],
  '*': ([a, b], [c, d]) => [a * c, b * d],
  '/': ([a, b], [c, d]) => (c < 0 ? [-a * d, -b * c] : [a * d, b * c]),
  '%': ([a, b], [c, d]) => [(a * d) % (c * b), b * d],
};
const FUNCTIONS = { '+': 'sum', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'mod' };
const Wide = Decimal.clone({ precision: 600 });
const toDecimal = ([numerator, denominator]) => new Wide(`${numerator}`).div(`${denominator}`);

const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
const decimals = (whole, places) =>
  fc.tuple(fc.constantFrom('', '', '-'), digits(whole), digits(places)).map(([sign, a, b]) => `${sign}${a}.${b}`);
const operands = fc.oneof(
  { weight: 4, arbitrary: decimals(4, 2) },
  { weight: 4, arbitrary: decimals(4, 3).map(Number) },
  { weight: 3, arbitrary: fc.integer({ min: -12, max: 120 }) },
  decimals(9, 8),
  decimals(22, 9).map((text) => new Decimal(text)),
  fc.double({ min: -1e20, max: 1e20, noNaN: true }).filter((number) => Math.abs(number) > 1e-20),
  fc.bigInt({ min: -(10n ** 22n), max: 10n ** 22n }),
);
const trees = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    operands.map((value) => ({ value })),
    { weight: 3, arbitrary: tie('branch') },
  ),
  branch: fc.record({
    operator: fc.constantFrom(...Object.keys(MODEL)),
    isCall: fc.boolean(),
    left: tie('tree'),
    right: tie('tree'),
  }),
})).branch;

/** The expression, its data and its exact value. A run that divides by zero is skipped. */
function spell(tree, data = []) {
  if ('value' in tree) return [`this[${data.push(tree.value) - 1}]`, data, fractionOf(tree.value)];
  const { operator, isCall } = tree;
  const [[left, , a], [right, , b]] = [spell(tree.left, data), spell(tree.right, data)];
  fc.pre(b[0] !== 0n || !'/%'.includes(operator));
  const source = isCall ? `${FUNCTIONS[operator]}(${left}, ${right})` : `(${left} ${operator} ${right})`;
  return [source, data, MODEL[operator](a, b)];
}

describe('against a model in fractions', () => {
  test('a result is the nearest number, or a BigInt with every digit', () => {
    fc.assert(
      fc.property(trees, (tree) => {
        const [source, data, exact] = spell(tree);
        const result = evaluate(source, data);
        if (typeof result === 'bigint') expect(result * exact[1]).toBe(exact[0]);
        else expect(result).toBe(toDecimal(exact).toNumber() + 0);
      }),
    );
  });

  test('rounding and formatters see the exact value', () => {
    const modes = { round: Decimal.ROUND_HALF_UP, floor: Decimal.ROUND_FLOOR, ceil: Decimal.ROUND_CEIL };
    fc.assert(
      fc.property(trees, fc.constantFrom('', ...Object.keys(modes)), fc.nat(6), (tree, name, places) => {
        const [source, data, exact] = spell(tree);
        const stage = name && `| ${name}:${places}`;
        const expected = toDecimal(exact).toDecimalPlaces(places, modes[name || 'round']);
        expect(render(`{{ ${source} ${stage} | number(${places}, useGrouping=false) }}`, data)).toBe(
          (expected.isZero() ? expected.abs() : expected).toFixed(places),
        );
      }),
    );
  });

  test('comparisons see it too', () => {
    fc.assert(
      fc.property(trees, fc.constantFrom('0', '1e-40', '-1e-40'), (tree, nudge) => {
        const [source, data] = spell(tree);
        const other = `(${source} + ${nudge})`;
        expect(evaluate(`[${source} < ${other}, ${source} == ${other}, ${source} > ${other}]`, data)).toEqual([
          Number(nudge) > 0,
          Number(nudge) === 0,
          Number(nudge) < 0,
        ]);
      }),
    );
  });
});

describe('against decimal.js', () => {
  const lines = fc.array(fc.record({ price: decimals(5, 2), quantity: fc.nat(40) }), { minLength: 1, maxLength: 20 });
  const amounts = (given) => given.map(({ price, quantity }) => new Wide(price).times(quantity));

  test('a total with tax is right to the cent', () => {
    fc.assert(
      fc.property(lines, decimals(1, 4), (given, rate) => {
        const expected = Wide.sum(...amounts(given))
          .times(new Wide(rate).plus(1))
          .toDecimalPlaces(2);
        const source = '(lines | sum(l => l.price * l.quantity)) * (1 + rate) | round:2';
        expect(evaluate(source, { lines: given, rate })).toBe(expected.toNumber() + 0);
      }),
    );
  });

  test('avg, min, max, abs and whole powers agree', () => {
    fc.assert(
      fc.property(lines, fc.integer({ min: -9, max: 30 }), (given, power) => {
        const thirds = amounts(given).map((amount) => amount.div(3));
        fc.pre(power >= 0 || !thirds[0].isZero());
        const data = { given, power };
        const list = '(given | map(l => l.price * l.quantity / 3))';
        const source = `[avg(${list}), min(${list}), max(${list}), abs(${list}.0), pow(${list}.0, power)]`;
        const expected = [Wide.sum(...thirds).div(thirds.length), Wide.min(...thirds), Wide.max(...thirds)];
        expected.push(thirds[0].abs(), thirds[0].pow(power));
        // Thirds do not end, so the model's own last digits are dropped.
        expect(evaluate(source, data)).toEqual(expected.map((each) => each.toDecimalPlaces(400).toNumber() + 0));
      }),
    );
  });
});

describe('a fraction', () => {
  const kind = (value) => JSON.stringify(value, (_, each) => (each instanceof Map ? [...each] : each));
  const third = '0.3333333333333333';
  renders([
    ['{{#let part = 100 / 3}}{{ part * 3 }}{{/let}}', {}, '100'],
    ['{{ [1, 1, 1] | map(n => n / 3) | sort | reverse | slice:0 | sum }}', {}, '1'],
    ['{{ (1 / 3 | default:0) * 3 }} {{ ([1 / 3] | first) * 3 }}', {}, '1 1'],
    ['{{ 1 / 3 === 2 / 6 }} {{ 1 / 3 == 0.3333333333333333 }} {{ 2 / 6 in [1 / 3] }}', {}, 'true false true'],
    ['{{ 1 / 3 | kind }} {{ [[1 / 3]] | kind }}', {}, `${third} [[${third}]]`, { formatters: { kind } }],
    ['{{ [1 / 3] | groupBy(n => n) | kind }}', {}, `[[${third},[${third}]]]`, { formatters: { kind } }],
    ['{{ [1 / 3] | json }} {{ "" + 1 / 3 }} {{ [1 / 3] | join }}', {}, `[${third}] ${third} ${third}`],
    ['{{ (1 / 3).nearest ?? (1 / 3).toString ?? "none" }}', {}, 'none'],
    ['{{ 1 / 3 | keys }}', {}, fails('bad-value')],
    ['{{ 4 / 3 | plural(one="# star", other="# stars", digits=0) }}', {}, '1 star'],
    ['{{ 1000 * (1 + 0.0437 / 12 | pow:360) | round:2 }}', {}, '3701.06'],
    ['{{ (1 / 7 | pow:300) + 0.005 | number:2 }}', {}, '0.01'],
    ['{{ 1e308 * 10 }}', {}, fails('bad-value')],
    ['{{ 1e-300 * 1e-300 }}', {}, '0'],
    ['{{ long + 1 }}', { long: `0.${'1'.repeat(1000)}` }, fails('bad-value')],
    [
      '{{ a < b }} {{ [b, a] | sort | first }}',
      { a: '0.10000000000000000001', b: '0.10000000000000000002' },
      'true 0.10000000000000000001',
    ],
  ]);

  test('is a number in whatever leaves the evaluator', () => {
    const formatters = { half: contextual(({ call }, value) => [typeof call('divide', value, 3)]) };
    expect(evaluate('[1 / 3, [2 / 3], half(1)]', {}, { formatters })).toEqual([1 / 3, [2 / 3], ['number']]);
  });

  test('pays for its digits', () => {
    const limits = { steps: 2000 };
    expect(render('{{ 1.05 | pow:5 | round:2 }}', {}, { limits })).toBe('1.28');
    expect(outcomeOf(() => render('{{ 1.05 | pow:5000 | round:2 }}', {}, { limits }))).toEqual(fails('limit'));
  });
});

describe('null among the items', () =>
  renders([
    ['{{ xs | sum }} {{ xs | avg }} {{ xs | min }} {{ xs | max }}', { xs: [3, null, 5] }, '8 4 3 5'],
    ['{{ [null] | sum }}[{{ [null] | avg }}]', {}, '0[]'],
    ['{{ xs | pluck:"a" | sum }}', { xs: [{ a: 1 }, {}] }, fails('bad-value')],
    ['{{ [2, null] | multiply }}', {}, fails('bad-value')],
  ]));

describe('ordinary prices', () => {
  afterEach(() => vi.unstubAllGlobals());

  test('never touch BigInt', () => {
    const lines = Array.from({ length: 20 }, (_, index) => ({ price: `${index * 37}.99`, quantity: index + 1 }));
    const source = `{{#let net = lines | sum(l => l.price * l.quantity)}}
      {{ net * 1.0825 - 5 | currency }} {{ net / 1.19 | round:2 }} {{ lines | avg(l => l.price / 1.07) | currency }}
      {{ net / 3 > 50.5 }} {{ net == "99990.9" }} {{ net % 0.05 }} {{ padded * 3 }}{{/let}}`;
    const big = vi.fn(BigInt);
    vi.stubGlobal('BigInt', big);
    const text = render(source, { lines, padded: '19.990000000000000000' }, { currency: 'USD' });
    expect(text.trim().split(/\s+/)).toEqual(['$106,759.70', '82880.59', '$329.43', 'true', 'false', '0', '59.97']);
    expect(big).not.toHaveBeenCalled();
  });
});

test.each([
  ['{{ d + 3 }}', { d: new Date(0) }, 'dateAdd'],
  ['{{ d + 3 }}', { d: '2026-03-01' }, 'dateAdd'],
  ['{{ 2 | times:3 }}', {}, '"multiply"'],
  ['{{ 2 | plus:3 }}', {}, '"sum"'],
  ['{{ [] | group_by:"a" }}', {}, '"groupBy"'],
  ['{{ xs | sum:"price" }}', { xs: [{ price: 1 }] }, 'item => item.price'],
  ['{{ a.user.first-name }}', { a: { user: { 'first-name': 'A' } } }, 'a.user["first-name"]'],
  ['{{ xs | sum:l => l.a }}', {}, 'sum(l => l.price)'],
])('%s points to the right spelling', (source, data, advice) => {
  expect(errorOf(() => render(source, data)).message).toContain(advice);
});
