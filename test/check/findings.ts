import { check } from 'pipelet';

export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

/** Each finding as its code and the text that it underlines. */
export const found = (source, options?) =>
  check(source, options).map(({ code, start, end }) => `${code} ${source.slice(start, end)}`.trim());

/** The same, without the names that the template leaves unread. */
export const faults = (source, options?) => found(source, options).filter((each) => each !== 'unused-variable');
