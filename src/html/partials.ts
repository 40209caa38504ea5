// A partial is compiled later than its caller, and on its own. So the caller assumes where it ends, and holds it to that.
import { attributeKind, roleAttribute, UNKNOWN_NAME } from './attributes';
import { type Context, type Contexts, differences, isSame, refuse, TOP } from './context';
import { describe } from './describe';
import type { Bindings, Encoding } from './encodings';
import { afterValue, fallbackOf } from './places';

/** What a partial is told: where it starts, where it may end, and which of its variables are encoded. */
export interface Opening {
  starts: Contexts;
  ends: Contexts;
  bindings?: Bindings;
  /** Those that the nearest layout began with. Its `@body` repeats them, since the two places must be equal. */
  atLayout?: Bindings | undefined;
}

function isBetweenAttributes({ state }: Context): boolean {
  return state === 'beforeName' || state === 'name' || state === 'afterName';
}

/** What is assumed to follow a partial, whatever it writes. */
export function afterPartial(context: Context): Context {
  if (isBetweenAttributes(context)) return { ...context, state: 'name', attribute: UNKNOWN_NAME };
  const after = afterValue(context);
  // The partial may have left the host, or still be before the end of the scheme.
  return after.url === 'whole' || after.url === 'host'
    ? { ...after, url: after.url === 'host' ? 'slashes' : 'open' }
    : after;
}

export function mayStartPartial(context: Context): boolean {
  const { state, held, tag, quote } = context;
  if (state.startsWith('comment')) return true;
  if (isBetweenAttributes(context)) return !held && !roleAttribute(tag);
  if (state === 'value') return !held && quote !== '' && attributeKind(context) !== 'role';
  return !held && state !== 'tagName' && state !== 'beforeValue';
}

function mayEndPartial(context: Context, assumed: Context): boolean {
  if (isSame(context, assumed)) return true;
  if (!mayStartPartial(context)) return false;
  // What is safe while a scheme or a host may still follow is safe once it cannot.
  const isCovered =
    assumed.url === 'open'
      ? context.url !== 'code' && context.url !== 'unknown'
      : assumed.url === 'slashes' && /^(slashes|host|rest)$/.test(context.url);
  const after = afterPartial(context);
  return isSame(isCovered ? { ...after, url: assumed.url, isExposed: assumed.isExposed } : after, assumed);
}

/** `what` names the thing that ended, such as `partial`. */
export function checkEnd(reached: Contexts, { starts, ends }: Opening, what: string): void {
  if (reached.every((context) => ends.some((assumed) => mayEndPartial(context, assumed)))) return;
  const [began, ended] = [describe(starts), describe(reached)];
  const fault =
    began === ended ? `leaves something unfinished in ${ended}` : `starts in ${began}, but ends in ${ended}`;
  refuse(`This ${what} ${fault}. Close in it what it opens.`);
}

/** The engine compares these, so equal contexts give equal text. The first word is the escape for `onError`. */
export function writeOpening({ starts, ends, bindings, atLayout }: Opening): string {
  const sorted = (contexts: Contexts) => contexts.map((context) => JSON.stringify(differences(context))).sort();
  const listed = [bindings, atLayout].map((each) => JSON.stringify([...(each ?? [])]));
  return `${fallbackOf(starts)} [[${sorted(starts)}],[${sorted(ends)}],${listed}]`;
}

/** A lambda whose result is escaped afterwards has only the name of an escape, and is read like a whole template. */
export function readOpening(place = ''): Opening | undefined {
  if (!place.includes(' ')) return undefined;
  const [starts, ends, bindings, atLayout]: [Context[], Context[], ...[string, Encoding][][]] = JSON.parse(
    place.slice(place.indexOf(' ')),
  );
  const whole = (contexts: Context[]) => contexts.map((context) => ({ ...TOP, ...context }));
  return { starts: whole(starts), ends: whole(ends), bindings: new Map(bindings), atLayout: new Map(atLayout) };
}
