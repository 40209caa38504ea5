import { text } from 'pipelet';
import { expectTypeOf } from 'vitest';

declare const promise: Promise<number>;
declare const promises: Promise<string>[];
declare const perhaps: string | Promise<string>;
declare const opaque: unknown;
type Tree = string | Tree[];
declare const tree: Tree;

expectTypeOf(text`a`).toEqualTypeOf<string>();
expectTypeOf(text`${1} ${['a', () => 'b']} ${new Set([1])} ${new Date()} ${null} ${[]}`).toEqualTypeOf<string>();
expectTypeOf(text`${tree} ${JSON.parse('1')}`).toEqualTypeOf<string>();
expectTypeOf(text`${1} ${promise}`).toEqualTypeOf<Promise<string>>();
expectTypeOf(text`${['a', async () => 1]} ${perhaps}`).toEqualTypeOf<Promise<string>>();
expectTypeOf(text`${() => () => promise}`).toEqualTypeOf<Promise<string>>();
expectTypeOf(text`${1} ${perhaps}`).toEqualTypeOf<string | Promise<string>>();
expectTypeOf(text`${promises}`).toEqualTypeOf<string | Promise<string>>();
expectTypeOf(text`${opaque}`).toEqualTypeOf<string | Promise<string>>();
expectTypeOf(text.parts`${1} ${['a', null]}`).items.toEqualTypeOf<string>();
expectTypeOf(text.parts`${[() => new Date()]} ${new Set([new URL('a:b')])}`).items.toEqualTypeOf<string | Date | URL>();
expectTypeOf(text.parts`${promise} ${async () => new Date()}`).resolves.items.toEqualTypeOf<string | Date>();
expectTypeOf(text.parts`${JSON.parse('1')}`).toEqualTypeOf<unknown[]>();
text.parts`${tree}`.push(1);
