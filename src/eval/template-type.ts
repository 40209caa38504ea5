/** The static text of a template and the values between, as a tag function takes them. */
export type Tagged = [strings: TemplateStringsArray, values: unknown[]];

/**
 * A compiled template. Call it to get a string.
 *
 * @example
 * const greet = compile('Hi {{ name }}');
 * greet({ name: 'Ida' }); // 'Hi Ida'
 */
export interface Template<Data = unknown> {
  (data?: Data): string;
  /** Text and objects in order: text merged, empty text dropped, objects untouched, nothing escaped. */
  parts(data?: Data): unknown[];
  /** A string if all is text, else the parts. */
  rich(data?: Data): string | unknown[];
  /** For htm, lit and SQL tags: raw values, functions not called. The same shape gives the same `strings`. */
  tagged(data?: Data): Tagged;
}
