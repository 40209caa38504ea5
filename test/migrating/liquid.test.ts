import { Liquid } from 'liquidjs';
import { render } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../outcome';
import { blockIn, codeRowsIn, sectionOf } from './page';

const section = sectionOf('LiquidJS');
const data = JSON.parse(blockIn(section, 'json'));
const [, line, mail, block] = /`line` is `(.*?)`.*`mail` is `(.*?)`.*?`(.*?)`/s.exec(section);
const templates = { line, mail: mail.replace('{{> @body}}', block), name: '{{ name }}' };
const liquid = new Liquid({ outputEscape: 'escape', timezoneOffset: 0, templates });

const theirs = (source, values = data) => liquid.parseAndRenderSync(source, values);
const ours = (source, values = data) =>
  render(source, values, { escape: strictHtml, timeZone: 'UTC', partials: { ...templates, mail } });

describe('moving from LiquidJS', () => {
  it.each(codeRowsIn(section))('%s', (liquidSource, source, output) => {
    expect([theirs(liquidSource), ours(source)]).toEqual([output, output]);
  });

  it('a missing value is an error', () => {
    expect([theirs('{{ note }}'), errorOf(() => ours('{{ note }}')).code]).toEqual(['', 'missing-value']);
  });

  it.each([[0], [''], [[]]])('%j is false', (value) => {
    expect([theirs('{% if value %}x{% endif %}', { value }), ours('{{#if value}}x{{/if}}', { value })]).toEqual([
      'x',
      '',
    ]);
  });

  it.each([
    [null, '-'],
    ['', '-'],
    [false, 'false'],
    [[], '[]'],
  ])('default gives for %j', (value, output) => {
    expect(theirs('{{ value | default: "-" }}', { value })).toBe('-');
    expect(ours(`{{ value | default:"-"${output === '-' ? '' : ' | json'} }}`, { value })).toBe(output);
  });

  it("a partial sees the caller's variables", () => {
    expect(ours('{{> name}}')).toBe(theirs('{% include "name" %}'));
  });

  it('nl2br escapes and breaks lines', () => {
    const values = { text: '<a\nb' };
    expect(theirs('{{ text | escape | newline_to_br | raw }}', values)).toMatch(/^&lt;a<br \/>\n?b$/);
    expect(ours('{{ text | nl2br }}', values)).toMatch(/^&lt;a<br>\n?b$/);
  });
});
