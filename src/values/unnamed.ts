/**
 * The same type, which the compiler then does not refer to by the name of its alias. A user's declaration file cannot
 * import what no entry exports, and so must be able to spell it out.
 */
export type Unnamed<Type> = [Type] extends [unknown] ? Type : never;
