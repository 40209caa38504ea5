import fc from 'fast-check';
import { compile } from 'pipelet';
import { expect, test } from 'vitest';
import { plainDriver } from '../../../src/eval/sync/driver';
import { data, options, policies, templates } from '../../grammar';
import { renderWith } from './render';

/** What a render gives or throws, and the variables that it reads. */
function observe(render) {
  const reads = [];
  const getter = ([name, value]) => [name, { get: () => reads.push(name) && value, enumerable: true }];
  try {
    return { reads, result: render(Object.defineProperties({}, Object.fromEntries(Object.entries(data).map(getter)))) };
  } catch ({ code, message, start, end }) {
    return { reads, code, message, start, end };
  }
}

const constantMatches = fc
  .tuple(fc.constantFrom('n', 'price', 'name', 'none', 'nope', 'n | pluralForm'), templates())
  .map(([subject, body]) => `{{#match ${subject}}}{{when "3", 12.5}}${body}{{when null, "other"}}b{{else}}c{{/match}}`);

test('gives the output, the errors and the reads of the plain path', () => {
  const escapes = fc.constantFrom(undefined, 'html', 'shell');
  const modes = fc.constantFrom('text', 'parts');
  fc.assert(
    fc.property(fc.oneof(templates(), constantMatches), policies, escapes, modes, (source, policy, escaping, mode) => {
      const template = compile(source, { ...options, ...policy, escape: escaping });
      const plain = observe((given) => renderWith(plainDriver, template, given, mode));
      expect(observe(mode === 'text' ? template : template.rich)).toEqual(plain);
    }),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
});
