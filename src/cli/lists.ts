import type { Command } from 'commander';
import { fail } from '../diagnostics/error';
import { hasDataName, hasEnvName } from './data/load';

/** An option with its value, or an operand. */
interface Argument {
  /** The long name of the option. */
  flag?: string | undefined;
  words: string[];
}

/** Groups words as commander will, so that an option's value is never taken for an option. */
function argumentsOf(words: readonly string[], { options }: Command): Argument[] {
  const found: Argument[] = [];
  for (let index = 0; index < words.length; ) {
    const word = words[index] as string;
    if (word === '--') return [...found, { flag: word, words: words.slice(index) }];
    const name = word.startsWith('--') ? word.split('=')[0] : word.slice(0, 2);
    const option = options.find(({ short, long }) => short === name || long === name);
    const count = option?.required && word === name ? 2 : 1;
    found.push({
      flag: option?.long ?? (/^-./.test(word) ? word : undefined),
      words: words.slice(index, index + count),
    });
    index += count;
  }
  return found;
}

/** Taken for a template, a file of secrets would be printed or copied. */
function refuseFileAfterEnv(all: readonly Argument[]): void {
  const operands = all.filter(({ flag }) => !flag);
  const file = all.find(
    ({ flag, words }, index) => !flag && all[index - 1]?.flag === '--env' && hasEnvName(`${words}`),
  );
  if (!file || operands.length === 1) return;
  fail('bad-option', `--env takes no file. Write --data ${file.words}, or put that template before --env.`);
}

/**
 * Rewrites `--data a.json b.json` as `--data a.json --data b.json`, and `--set` likewise. Commander's own lists would
 * swallow the template in `--data a.json mail.txt`.
 */
export function spreadLists(args: readonly string[], render: Command): string[] {
  if (args[0] !== render.name()) return [...args];
  const all = argumentsOf(args.slice(1), render);
  refuseFileAfterEnv(all);
  // Until the template is named, a further JSON file may be the template.
  const isNamed = !all[0]?.flag || all.some(({ flag }) => flag === '--eval');
  let list: string | undefined;
  const spread = all.flatMap(({ flag, words }) => {
    const [word = ''] = words;
    const continues = list === '--set' ? /^[^/]+=/.test(word) : list === '--data' && isNamed && hasDataName(word);
    if (flag || !continues) list = flag;
    return flag || !continues ? words : [list === '--set' ? '-s' : '-d', word];
  });
  return [render.name(), ...spread];
}
