import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY, fieldsOf } from '../../../src/stdlib/intl/calendar';

const GETTERS = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];

function agrees(time) {
  const date = new Date(time);
  const fields = fieldsOf(time);
  return GETTERS.every((name, index) => fields[index] === date[`getUTC${name}`]() + (name === 'Month' ? 1 : 0));
}

test('every day of a 400-year cycle has the fields that Date gives it', () => {
  const days = Array.from({ length: 146_100 }, (_, day) => (day - 70_000) * DAY - 1);
  expect(days.filter((time) => !agrees(time))).toEqual([]);
});

test('so has any time that a Date can hold', () => {
  fc.assert(fc.property(fc.date({ noInvalidDate: true }), (date) => agrees(date.getTime())));
});
