import { render, TemplateError } from 'pipelet';

export const defaultNotice = `Hi {{ customer }},
We have sent {{ count | plural:"# item":"# items" }}, to arrive on {{ arrival | date:"long" }}.
{{ tracking }}`;

// The template is a user's, so the limits are far below the defaults.
export const options = {
  locale: 'en-GB',
  timeZone: 'Europe/London',
  limits: { source: 5000, steps: 50_000, output: 20_000 },
};

/** The same template as a plain-text e-mail: text stands where the page has snippets. */
export function noticeAsText(source, order) {
  try {
    return { text: render(source, { ...order, customer: order.name, tracking: order.trackingUrl }, options) };
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { error };
  }
}
