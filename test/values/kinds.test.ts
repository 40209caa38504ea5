import { runInNewContext } from 'node:vm';
import { describe } from 'vitest';
import { renders } from '../table';

const foreign = runInNewContext(`({
  dates: [new Date(5), new Date(0), new Date(5)],
  map: new Map([['k', 1]]),
  set: new Set(['a', 'b']),
  none: new Set(),
})`);
const data = { ...foreign, own: new Date(0) };

describe('values from another realm', () =>
  renders([
    ['{{ dates.1 }} {{ dates.1 == own }} {{ dates.0 > own }}', data, '1970-01-01T00:00:00.000Z true true'],
    ['{{ dates | unique | sort | first }} {{ (dates | max) == dates.0 }}', data, '1970-01-01T00:00:00.000Z true'],
    ['{{ map.k }} {{ map.length }} {{ "k" in map }} {{ map | json }}', data, '1 1 true {"k":1}'],
    ['{{ set | join }} {{#each set as s}}{{ s }}{{/each}} {{ none ? "some" : "none" }}', data, 'a, b ab none'],
  ]));
