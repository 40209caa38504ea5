// A shop's order mail, whose templates the shop's owner edits. They are checked when saved, not when a mail is due.
import { readdirSync, readFileSync } from 'node:fs';
import { createEngine } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { z } from 'zod';
import { Mail } from './schema.mjs';

const FOLDER = new URL('templates/', import.meta.url);
const schema = z.toJSONSchema(Mail);

const engine = createEngine({
  locale: 'en-GB',
  timeZone: 'Europe/London',
  currency: 'GBP',
  limits: { source: 50_000, steps: 500_000, output: 500_000 },
});

/** The templates that a new shop starts with, by name. */
export const defaults = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [name, readFileSync(new URL(name, FOLDER), 'utf8')]),
);

function optionsFor(name, templates) {
  return { name, partials: templates, escape: name.endsWith('.html') ? strictHtml : undefined };
}

/** Gives the templates to store, and what to tell their author. After an error they are the ones from before. */
export function save(templates, changes) {
  const edited = { ...templates, ...changes };
  const problems = ['order.html', 'order.txt']
    .flatMap((name) => engine.check(edited[name], { ...optionsFor(name, edited), schema }))
    // A mail need not show all that it may.
    .filter(({ code }) => code !== 'unused-variable');
  const isSaved = problems.every(({ severity }) => severity !== 'error');
  return { templates: isSaved ? edited : templates, isSaved, problems };
}

/** Gives the two bodies of the mail. */
export function compose(templates, data) {
  const view = Mail.parse(data);
  const body = (name) => engine.render(templates[name], view, optionsFor(name, templates));
  return { html: body('order.html'), text: body('order.txt') };
}
