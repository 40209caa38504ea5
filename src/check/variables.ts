import { programOf } from '../engine/template';
import { type Path, pathsOf } from './paths';

/**
 * The sorted paths that a template reads from the data. `[]` stands for any item. It follows `let`, loops, and
 * partials that are given as a record.
 *
 * @example
 * variables(compile('{{ user.id }}{{#each items as item}}{{ item.name }}{{/each}}'));
 * // ['items', 'items[].name', 'user.id']
 */
export function variables(template: (data: never) => string): string[] {
  const listed = new Set<string>();
  const passedThrough = new Set<Path | undefined>();
  for (const path of pathsOf(programOf(template)).reverse()) {
    // A value that `let` names is read even if the name is never used.
    const isListed = path.uses.size > 0 || (path.key !== undefined && !passedThrough.has(path));
    if (isListed) listed.add(path.text);
    if (isListed || passedThrough.has(path)) passedThrough.add(path.parent);
  }
  return [...listed].sort();
}
