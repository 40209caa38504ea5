import { randomUUID } from 'node:crypto';
import { hostname, userInfo } from 'node:os';
import { contextual } from '../values/contract';
import { toText } from '../values/text';

function userName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no account.
    return process.env.USER ?? process.env.USERNAME;
  }
}

function variable(name: string): string | null {
  const key = toText(name);
  return Object.hasOwn(process.env, key) ? (process.env[key] as string) : null;
}

/**
 * Functions that tell of the machine. They are on only where you pass them; `env` reads any variable, secrets too.
 *
 * @example
 * render('{{ user() }}@{{ hostname() }}:{{ env("PORT") ?? 80 }}', {}, { functions: hostFunctions });
 */
export const hostFunctions = {
  /** An environment variable, or `null` if it is not set. */
  env: /* @__PURE__ */ contextual((_, name: string) => variable(name), { takes: ['text'], returns: 'text' }),
  hostname: (): string => hostname(),
  /** Node's name for the platform: `linux`, `darwin`, `win32`. */
  os: (): string => process.platform,
  /** The account that the process runs under. */
  user: userName,
  /** Node's version, such as `20.19.0`. */
  runtimeVersion: (): string => process.versions.node,
  /** A new random UUID at each call. */
  uuid: (): string => randomUUID(),
} as const;
