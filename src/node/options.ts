import { fail, type TemplateError } from '../diagnostics/error';
import { type Options, verifyOptions } from '../engine/options';
import { describe, isObject } from '../values/kinds';
import { encodingOf } from './encodings';
import { emitWarning, fileError, type Warn } from './errors';
import { statOf } from './paths';

/**
 * The engine's options, and those for files. Unless it is set, `escape` follows each file's extension.
 *
 * @example
 * await renderFile('mail/welcome.html', user, { locale: 'pl', partials: 'mail/parts' });
 */
export interface FileOptions extends Omit<Options, 'partials'> {
  /** The folder of partials, or what the engine takes. The default is the template's folder, or the glob's base. */
  partials?: string | Options['partials'];
  /** The encoding of the files that are not Unicode, such as `shift_jis` or `windows-1251`. */
  encoding?: string | undefined;
  /** Is told of a file whose encoding was guessed. The default is `process.emitWarning`. */
  onWarning?: ((warning: TemplateError) => void) | undefined;
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** File options, verified and sorted by who needs them. */
export interface FileSetup {
  engine: Options;
  partialsFolder: string | undefined;
  encoding: string | undefined;
  warn: Warn;
  signal: AbortSignal | undefined;
  /** Is told of each partial's file. */
  onRead?: (file: string) => void;
}

export function setUp(options: FileOptions = {}): FileSetup {
  if (!isObject(options)) verifyOptions(options);
  const { partials, encoding, onWarning: warn = emitWarning, signal, ...rest } = options;
  const partialsFolder = typeof partials === 'string' ? partials : undefined;
  const engine = { ...rest, partials: typeof partials === 'string' ? undefined : partials };
  verifyOptions(engine);
  if (typeof warn !== 'function') {
    fail('bad-option', `The option "onWarning" must be a function, but got ${describe(warn)}.`);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    fail('bad-option', `The option "signal" must be an AbortSignal, but got ${describe(signal)}.`);
  }
  if (partialsFolder !== undefined && !statOf(partialsFolder)?.isDirectory()) {
    throw fileError(partialsFolder, 'bad-option', 'There is no such folder of partials. Check the path.');
  }
  return { engine, partialsFolder, encoding: encoding === undefined ? undefined : encodingOf(encoding), warn, signal };
}
