// The module that is being written: its imports, its constants and their names.
import * as v1 from '../compiled/v1';
import { type Code, isIdentifier, text } from './code';

export const RULES = 'pipelet/compiled/v1';

/** What generated code calls its own parameters and constants. The template's names begin with `$`. */
const OWN_NAMES = 'run name value subject index length inner data options render template messages'.split(' ');

const ruleNames = new Map<unknown, string>(Object.entries(v1).map(([name, rule]) => [rule, name]));

/** `kind` and `label` as one word: `formatCurrency`. No such word is reserved. */
function wordOf(kind: string, label: string): string {
  const words = label.slice(0, 40).match(/[A-Za-z\d]+/g) ?? [];
  return kind + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

export class Module {
  private readonly counts = new Map([...ruleNames.values(), ...OWN_NAMES].map((name) => [name, 1]));
  /** The local name of each import, by specifier and exported name. */
  private readonly imports = new Map<string, Map<string, string>>([[RULES, new Map()]]);
  private readonly constants = new Map<Code, string>();
  private readonly declarations: string[] = [];

  /** Imports one of the rules. */
  rule(name: keyof typeof v1): Code {
    this.imports.get(RULES)?.set(name, name);
    return name;
  }

  /** Imports the rule that is this very value, if there is one. */
  ruleFor(value: unknown): Code | undefined {
    const name = ruleNames.get(value);
    return name && this.rule(name as keyof typeof v1);
  }

  imported(specifier: string, exported: string, kind: string, label = exported): Code {
    const names = this.imports.get(specifier) ?? new Map<string, string>();
    this.imports.set(specifier, names);
    if (!names.has(exported)) names.set(exported, this.reserve(kind, label));
    return names.get(exported) as string;
  }

  /** A name that nothing else in the module has. */
  reserve(kind: string, label = ''): string {
    const word = wordOf(kind, label);
    const count = (this.counts.get(word) ?? 0) + 1;
    this.counts.set(word, count);
    return count > 1 ? `${word}_${count}` : word;
  }

  define(name: string, code: Code): void {
    this.declarations.push(`const ${name} = ${code};\n`);
  }

  assign(target: Code, code: Code): void {
    this.declarations.push(`${target} = ${code};\n`);
  }

  /** A constant of the module, which is written once however often it is asked for. */
  constant(kind: string, label: string, code: Code): Code {
    if (!this.constants.has(code)) {
      const name = this.reserve(kind, label);
      this.constants.set(code, name);
      this.define(name, code);
    }
    return this.constants.get(code) as string;
  }

  write(exported: Code): string {
    const imports = [...this.imports]
      .filter(([, names]) => names.size)
      .map(([specifier, names]) => {
        const bindings = [...names].map(([name, local]) =>
          name === local ? name : `${isIdentifier(name) ? name : text(name)} as ${local}`,
        );
        return `import { ${bindings.sort().join(', ')} } from ${text(specifier)};\n`;
      });
    return [HEADER + imports.join(''), this.declarations.join(''), `export default ${exported};\n`]
      .filter(Boolean)
      .join('\n');
  }
}

export const HEADER = '// Written by pipelet. Change the source, and build it again.\n';
