import type { DataArgument } from './arguments';
import type { Additions, Parts, Rich } from './rich';
import type { LooseData } from './values';

/** The static text of a template and the values between, as a tag function takes them. */
export type Tagged = [strings: TemplateStringsArray, values: unknown[]];

declare const takes: unique symbol;

/**
 * A compiled template. Call it to get a string. `Data` is what it needs, and `AddsObjects` is `false` if
 * only the data can put objects in its output. Plain `Template` is any template, and checks nothing.
 *
 * @example
 * const greet = compile('Hi {{ name }}');
 * greet({ name: 'Ida' }); // 'Hi Ida'
 */
export interface Template<Data = LooseData, AddsObjects extends Additions = boolean> {
  <const Given>(data: DataArgument<Data, Given>): string;
  /**
   * Text and objects in order: text merged, empty text dropped, objects untouched, nothing escaped. With `merge: false`,
   * each value is a part of its own, and a number stays a number.
   */
  parts<const Given = undefined, const Merge extends boolean | undefined = true>(
    data: DataArgument<Data, Given>,
    // A number is the index that `rows.map(template.parts)` passes.
    options?: { merge?: Merge | undefined } | number,
  ): Parts<Data, Given, AddsObjects, Merge>;
  /** A string if all is text, else the parts. */
  rich<const Given = undefined>(data: DataArgument<Data, Given>): Rich<Data, Given, AddsObjects>;
  /** For htm, lit and SQL tags: raw values, functions not called. The same shape gives the same `strings`. */
  tagged<const Given>(data: DataArgument<Data, Given>): Tagged;
  /** Only carries the type. As a method, it lets a template stand for one of narrower data, or of any. */
  [takes]?(data: Data): void;
}
