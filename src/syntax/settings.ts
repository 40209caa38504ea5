// What readers share in checking their settings.
import { fail, quote } from '../diagnostics/error';

export function demand(holds: boolean, reason: string): void {
  if (!holds) fail('bad-option', reason);
}

/** `rest` is what is left of a reader's settings once the known ones are taken out. */
export function refuseUnknown(reader: string, rest: object): void {
  for (const name of Object.keys(rest)) fail('bad-option', `${reader}() has no setting ${quote(name)}.`);
}

/** Each of these settings is either unset or text that is not empty. */
export function demandText(settings: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(settings)) {
    demand(
      value === undefined || (typeof value === 'string' && value !== ''),
      `The "${name}" setting must be some text.`,
    );
  }
}
