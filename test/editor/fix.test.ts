import { check } from 'pipelet';
import { expect, test } from 'vitest';
import { fixFor } from '../../src/editor/fix';
import { shop } from './shop';

function fixed(source) {
  const fix = fixFor(check(source, shop).at(-1), source);
  return fix?.spans.reduceRight((text, { start, end }) => text.slice(0, start) + fix.insert + text.slice(end), source);
}

test.each([
  ['{{ staus }}', '{{ status }}'],
  ['{{ user.nmae }} nmae', '{{ user.name }} nmae'],
  ['{{ lines | sort:"maker.lnad" | length }}', '{{ lines | sort:"maker.land" | length }}'],
  ['{{ 1 | curency:"EUR" }}', '{{ 1 | currency:"EUR" }}'],
  ['{{ 1 | times:2 }}', '{{ 1 | multiply:2 }}'],
  ['{{ lines | list(limt=2) }}', '{{ lines | list(limit=2) }}'],
  ['{{ 1 | unit:"kilometr" }}', '{{ 1 | unit:"kilometer" }}'],
  ['{{ status == "opne" }}', '{{ status == "open" }}'],
  ['{{#uper}}uper{{/uper}}', '{{#upper}}uper{{/upper}}'],
  ['{{> lien item=1}}', '{{> line item=1}}'],
  ['{{#> mail/bsae}}{{/mail/bsae}}', '{{#> mail/base}}{{/mail/base}}'],
  ['{{ user["frist-name"] }}', '{{ user["first-name"] }}'],
  ['{{ user.firstname }}', undefined],
  ['{{ zzz }}', undefined],
])('%s becomes %s', (source, result) => {
  expect(fixed(source)).toBe(result);
});
