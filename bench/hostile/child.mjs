// Renders hostile templates in this process and prints one line of JSON for each.
// Usage: child.mjs <templates|functions> <output> [part of a name]
import { compile, renderAsync, renderStream, TemplateError } from 'pipelet';
import { data, functionTemplates, templates } from './templates.mjs';

const OUTPUTS = {
  string: (template) => template(data()),
  parts: (template) => template.parts(data()),
  tagged: (template) => template.tagged(data()),
  async: (template) => renderAsync(template, data()),
  async stream(template) {
    for await (const _ of renderStream(template, data()));
  },
};

const [group, output, filter = ''] = process.argv.slice(2);

async function outcomeOf(source, options) {
  try {
    await OUTPUTS[output](compile(source, options));
    return 'result';
  } catch (error) {
    // An engine's own RangeError, even when wrapped, means that a limit did not hold.
    return error instanceof TemplateError && !(error.cause instanceof RangeError) ? error.code : `crash: ${error}`;
  }
}

for (const [name, make] of Object.entries(group === 'functions' ? functionTemplates : templates)) {
  if (!name.includes(filter)) continue;
  const [source, options] = make();
  const started = performance.now();
  const outcome = await outcomeOf(source, options);
  console.log(JSON.stringify({ name, output, outcome, seconds: (performance.now() - started) / 1000 }));
}
