import { compile, render } from 'pipelet';
import { test } from 'vitest';

test("a later standard function leaves a piped body to the data's function", () => {
  render('{{#map:zoom}}{{ place }}{{/map}}', { map: (body, zoom) => [body, zoom], place: 'Oslo', zoom: true });
  render('{{#escape}}a{{/escape}}');
  render('{{#duration}}{{ n }}{{/duration}}', { n: 1, duration: 90 });
  // @ts-expect-error
  render('{{#upper}}{{ a }}{{/upper}}', { a: 1, upper: () => '' });
});

test("a partial's arguments are typed, and their names are no variables", () => {
  const page = compile('{{#each lines as l}}{{> shop/line item=l total=l.price * 2 | currency on=true}}{{/each}}');
  page({ lines: [{ price: 1, title: 'Tea' }] });
  render('{{> "a b=c" text="}}" n=n * 2}}{{ a }}', { a: 1, n: 1 });
  // @ts-expect-error
  render('{{> "a b=c" text="}}" n=n * 2}}{{ a }}', { a: 1, n: true });
  // @ts-expect-error
  render("{{> it's=1}}{{ a }}", {});
  // @ts-expect-error
  compile('{{~> line\n  title=name | uper ~}}');
});

test("a layout's body is read with the caller's variables", () => {
  const mail = compile('{{#> mail/base title=subject | upper}}Hi {{ user.name }}{{/mail/base}}{{ year }}');
  mail({ subject: 'Hi', user: { name: 'Ida' }, year: 1, footer: 'for the layout' });
  // @ts-expect-error
  mail({ subject: 'Hi', user: {}, year: 1 });
  // @ts-expect-error
  mail({ subject: ['Hi'], user: { name: 'Ida' }, year: 1 });
  // @ts-expect-error
  render('{{ # > frame }}{{> @body}}{{ a }}{{ /frame }}', {});
});
