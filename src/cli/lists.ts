import { hasDataName } from './data/load';

/**
 * Rewrites `--data a.json b.json` as `--data a.json --data b.json`, and `--set` likewise. Commander's own lists would
 * swallow the template in `--data a.json mail.txt`.
 */
export function spreadLists(args: readonly string[]): string[] {
  if (args[0] !== 'render') return [...args];
  // Until the template is named, a further JSON file may be the template.
  const isNamed = /^([^-]|-$)/.test(args[1] ?? '') || args.some((word) => /^(-e|--eval)/.test(word));
  const continues = (flag: string | undefined, word: string) =>
    flag === '-s' || flag === '--set'
      ? /^[^-/][^/]*=/.test(word)
      : (flag === '-d' || flag === '--data') && isNamed && !word.startsWith('-') && hasDataName(word);
  const spread: string[] = [];
  for (const word of args) {
    const flag = spread.at(-2);
    if (continues(flag, word)) spread.push(flag as string);
    spread.push(word);
  }
  return spread;
}
