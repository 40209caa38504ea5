import type { Budget } from '../eval/compile/program';
import { charge } from '../eval/run/limits';
import { textSize } from '../values/size';
import type { Binding, Scope } from './analysis';

const STEPS_PER_SCOPE = 1 / 8;

export function bindingOf<Value>(
  innermost: Scope<Value> | undefined,
  name: string,
  budget: Budget,
): Binding<Value> | undefined {
  charge(budget, textSize(name));
  for (let scope = innermost; scope; scope = scope.parent) {
    charge(budget, STEPS_PER_SCOPE);
    const binding = scope.names.get(name);
    if (binding) return binding;
  }
  return undefined;
}

/** The values of the open sections, innermost first. */
export function sectionsOf<Value>(innermost: Scope<Value> | undefined, budget: Budget): Value[] {
  const sections: Value[] = [];
  for (let scope = innermost; scope; scope = scope.parent) {
    charge(budget, scope.section === undefined ? STEPS_PER_SCOPE : 1);
    if (scope.section !== undefined) sections.push(scope.section);
  }
  return sections;
}

/** Every name that is bound, without those that an inner one hides. */
export function bindingsIn<Value>(innermost: Scope<Value> | undefined, budget: Budget): Map<string, Binding<Value>> {
  const bindings = new Map<string, Binding<Value>>();
  for (let scope = innermost; scope; scope = scope.parent) {
    charge(budget, scope.names.size * STEPS_PER_SCOPE);
    for (const [name, binding] of scope.names) if (!bindings.has(name)) bindings.set(name, binding);
  }
  return bindings;
}
