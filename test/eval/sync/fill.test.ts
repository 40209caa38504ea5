import fc from 'fast-check';
import { compile, safe } from 'pipelet';
import { expect, test } from 'vitest';
import { programOf } from '../../../src/engine/template';
import { compileRoot } from '../../../src/eval/compile/root';
import { CHUNK } from '../../../src/eval/run/run';
import { canFill } from '../../../src/eval/sync/fill';
import { Body, fusedDriver } from '../../../src/eval/sync/fused';
import { renderWith } from './render';

function isFilled(template) {
  const program = programOf(template);
  return canFill(compileRoot(program, fusedDriver, 'text', (site) => new Body(program.ast.body, site)));
}

const NAMES = ['a', 'b', 'length', 'toString'];
const long = (letter) => fc.integer({ min: -2, max: 2 }).map((more) => letter.repeat(CHUNK / 2 + more));
const tags = NAMES.map((name) => `{{${name}}}`);
const sources = fc
  .array(fc.oneof(fc.constantFrom(...tags), fc.constantFrom('x', ' é\n', ...tags), long('t')), { maxLength: 6 })
  .map((pieces) => pieces.join(''));

const THROWS = Symbol('throws');
const values = fc.oneof(
  fc.string(),
  long('v'),
  fc.double(),
  fc.constantFrom(Number.NaN, -0, Number.POSITIVE_INFINITY),
  fc.constantFrom(null, undefined, true, 1n, new Date(0), safe('<'), [], {}, () => 'lazy', Promise.resolve(), THROWS),
);
const HOLDERS = {
  object: (entries) => Object.defineProperties({}, entries),
  instance: (entries) => Object.defineProperties(new (class {})(), entries),
  inheriting: (entries) => Object.create(Object.defineProperties({}, entries)),
  element: (entries) => Object.defineProperties({ $$typeof: 1 }, entries),
  map: (entries) => Object.defineProperties(new Map([['b', 'entry']]), entries),
};
const settings = fc.record(
  {
    missing: fc.constantFrom('empty', 'keep', (path) => `?${path}`),
    globals: fc.constant({ a: 'global' }),
    onError: fc.constantFrom(
      ({ code }) => code,
      () => {
        throw new RangeError('own');
      },
    ),
    limits: fc.record({
      steps: fc.constantFrom(undefined, 0, 6, 12, 420),
      output: fc.constantFrom(undefined, 5, CHUNK, CHUNK + 1, 1.5 * CHUNK),
    }),
  },
  { requiredKeys: [] },
);

/** What a render gives or throws, and the getters that it runs. */
function observe(render, holder, held) {
  const reads = [];
  const getter = (name, value) => () => {
    reads.push(name);
    if (value === THROWS) throw new Error('getter');
    return value;
  };
  const entries = Object.entries(held).map(([name, value]) => [name, { get: getter(name, value), enumerable: true }]);
  try {
    return { reads, text: render(HOLDERS[holder](Object.fromEntries(entries))) };
  } catch ({ name, code, message, start, end }) {
    return { reads, name, code, message, start, end };
  }
}

test('gives the text, the errors and the reads of the body that it stands for', () => {
  const holders = fc.constantFrom('object', ...Object.keys(HOLDERS));
  const held = fc.dictionary(fc.constantFrom(...NAMES), values, { minKeys: 2 });
  fc.assert(
    fc.property(sources, settings, holders, held, (source, options, holder, held) => {
      const template = compile(source, options);
      const plain = observe((data) => renderWith(fusedDriver, template, data), holder, held);
      expect(observe(template, holder, held)).toEqual(plain);
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});

test.each([
  ['', {}, true],
  ['Hi {{ a }}, {{ b }}!', {}, true],
  ['{{ a }}', { escape: 'html' }, false],
  ['{{ a }}', { limits: { steps: 1 } }, false],
  ['{{ a }}', { limits: { output: CHUNK - 1 } }, false],
  ['{{ a | upper }}', {}, false],
  ['{{ a.b }}', {}, false],
  ['{{#match a}}{{when 1}}x{{/match}}', {}, false],
])('takes %j with %j: %s', (source, options, expected) => {
  expect(isFilled(compile(source, options))).toBe(expected);
});
