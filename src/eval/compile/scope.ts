// The names that blocks bind: a binder when compiling, and a chain of frames when rendering.

/** The names that a block binds. */
export interface Binder {
  value?: string | undefined;
  key?: string | undefined;
  loop?: string | undefined;
  /** The value is `this`, and its properties are variables. */
  isSection?: boolean;
  /** The value renders the body that a layout was given. */
  isLayout?: boolean;
}

/** One entry into a block that binds names, or into a partial. */
export interface Frame {
  parent: Scope;
  binder: Binder;
  value: unknown;
  key: unknown;
  index: number;
  /** How many items the loop has; 0 if this is no loop. */
  length: number;
  /** The nesting at which the current partial begins. */
  depth: number;
}

export type Scope = Frame | undefined;

export function enter(parent: Scope, binder: Binder, value: unknown, key?: unknown, index = 0, length = 0): Frame {
  return { parent, binder, value, key, index, length, depth: parent ? parent.depth : 0 };
}

export function binds({ value, key, loop }: Binder, name: string): boolean {
  return name === value || name === key || name === loop;
}
