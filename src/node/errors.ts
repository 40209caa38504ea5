import { type ErrorCode, TemplateError } from '../diagnostics/error';
import { fileError } from '../diagnostics/file';

export { fileError };

/** Is told of a doubt that does not stop the work, such as a guessed encoding. */
export type Warn = (warning: TemplateError) => void;

export const emitWarning: Warn = ({ message }) => process.emitWarning(message, 'PipeletWarning');

const NO_ACCESS: [ErrorCode, string] = ['blocked-access', 'Permission is denied. Check the owner and the mode.'];

const SYSTEM_FAULTS: Readonly<Record<string, [ErrorCode, string]>> = {
  ENOENT: ['bad-option', 'There is no such file or folder. Check the path.'],
  ENOTDIR: ['bad-option', 'A part of the path is a file, not a folder.'],
  EISDIR: ['bad-option', 'It is a folder. Name a file.'],
  ELOOP: ['bad-option', 'Its links form a circle.'],
  ENAMETOOLONG: ['bad-option', 'The path is too long.'],
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  EROFS: ['blocked-access', 'The file system is read-only.'],
  EBUSY: ['function-failed', 'Another program is using it. Close it there.'],
  EBADF: ['bad-option', 'This descriptor is not open for that. Check the redirection.'],
  ENOSPC: ['limit', 'The disk is full.'],
  EDQUOT: ['limit', 'The disk quota is used up.'],
};

export function systemCode(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code;
}

/** Puts a failure of the file system into words. */
export function systemError(cause: unknown, file: string, action: 'read' | 'write'): TemplateError {
  if (cause instanceof TemplateError) return cause;
  const [code, advice] = SYSTEM_FAULTS[systemCode(cause) ?? ''] ?? ['function-failed', (cause as Error).message];
  return fileError(file, code, `Cannot ${action} this. ${advice}`, { cause });
}

/** The failures of several files. It has the code and the place of the first. */
export class FileErrors extends TemplateError {
  readonly errors: readonly TemplateError[];

  constructor(first: TemplateError, errors: readonly TemplateError[]) {
    const { code, reason, file, line, column, start, end, frame } = first;
    super(code, `${errors.length} files failed.\n${errors.map(({ message }) => message).join('\n')}`, { cause: first });
    Object.assign(this, { reason, file, line, column, start, end, frame });
    this.errors = errors;
  }

  override toString(): string {
    return this.errors.join('\n');
  }
}

/** Throws if there are any errors. */
export function throwAll(errors: readonly TemplateError[]): void {
  const [first] = errors;
  if (first) throw errors.length === 1 ? first : new FileErrors(first, errors);
}
