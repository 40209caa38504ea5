import { render } from 'pipelet';
import { describe, expect, test } from 'vitest';
import * as plain from '../../../src/stdlib/intl/plain-functions';
import { planCall } from '../../../src/stdlib/intl/plan-call';
import * as shipped from '../../../src/stdlib/intl/shipped';
import { errorOf, outcomeOf } from '../../outcome';
import { settingsFor } from './harness';

const halves = { ...shipped };
const NUMBERS = [0, -0.001, 1.005, '12345678901234567.895', 7n, 'twelve'];
const DATES = [
  new Date('2026-03-29T00:30:00Z'),
  '2026-03-29T02:30[Europe/Oslo]',
  '2026-03-29T02:30+05:45[+05:45]',
  '2026-03',
  '14 March 2026',
  '18:05',
  '03/04/2026',
  '1772366400',
];
const CALLS = [
  ['number', ['DE', 1], {}, NUMBERS],
  ['currency', [], {}, NUMBERS],
  ['currency', [], { minor: true }, NUMBERS],
  ['currency', ['KWD'], { minor: true }, NUMBERS],
  ['currency', ['JPY'], { minor: 2, locale: 'ja' }, NUMBERS],
  ['percent', [1], {}, NUMBERS],
  ['compact', [], { compactDisplay: 'long' }, NUMBERS],
  ['unit', ['liter', 'long', 1], {}, NUMBERS],
  ['date', [], {}, DATES],
  ['time', [], { hour12: false, timeZone: '-03:30' }, DATES],
  ['datetime', ['short', 'long'], {}, DATES],
  ['date', ['EEE d MMMM HH:mm z'], {}, DATES],
  ['relative', [], { style: 'short' }, DATES],
];
const PLACES = [
  { locale: 'en-US', timeZone: 'America/New_York', currency: 'USD' },
  { locale: 'ar-EG', timeZone: '+02:00', currency: 'ISK' },
];

const sourceOf = (name, args, named) => {
  const written = Object.entries(named).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return `{{ value | ${name}(${[...args.map((arg) => JSON.stringify(arg)), ...written]}) }}`;
};
const codeOrText = (run) => {
  const outcome = outcomeOf(run);
  return outcome.code ?? outcome;
};

describe.each(CALLS)('%s with %j and %j', (name, args, named, values) => {
  const source = sourceOf(name, args, named);

  test.each(PLACES)("gives the engine's results in $locale, from a stored plan and without fast paths", (place) => {
    const settings = settingsFor(place);
    const options = { ...place, now: settings.now };
    const results = (format) => values.map((value) => codeOrText(() => format(value)));
    const wanted = results((value) => render(source, { value }, options));
    for (const fastPaths of [false, true]) {
      const { format, plan, tools } = JSON.parse(JSON.stringify(planCall(name, args, named, fastPaths)));
      expect(results(halves[format](settings, plan, halves[tools]))).toEqual(wanted);
    }
    const formatters = { [name]: { ...plain }[`plain${name[0].toUpperCase()}${name.slice(1)}`] };
    expect(results((value) => render(source, { value }, { ...options, formatters }))).toEqual(wanted);
  });
});

test('a plan holds only what the arguments say', () => {
  expect(planCall('currency', [], {}, false).plan).toEqual({ style: 'currency' });
  expect(planCall('currency', ['GB'], {}, false).plan).toEqual({ style: 'currency', currency: 'GBP', locale: 'en-GB' });
  expect(planCall('date', [], {}, false).plan).toEqual({ dateStyle: 'medium' });
  expect(planCall('upper', [], {}, false)).toBeUndefined();
});

test.each([
  ['number', [3, 1], {}],
  ['unit', ['kilometre'], {}],
  ['date', ['dd/mm/yyyy'], {}],
  ['date', [], { timeZone: 'Mars/Olympus' }],
  ['relative', [], { style: 'tiny' }],
])('%s with %j and %j is refused as the engine refuses it', (name, args, named) => {
  const { code, reason } = errorOf(() => render(sourceOf(name, args, named), { value: 1 }));
  expect(errorOf(() => planCall(name, args, named, false))).toMatchObject({ code, reason });
});
