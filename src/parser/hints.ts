/** Likely slips, each a pattern for the content of a tag that did not parse, and its fix. The first match wins. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [/&(#x?[\da-f]+|[a-z]{2,6});/i, 'An editor wrote an HTML entity, such as &quot;. Type the character itself.'],
  [
    /(^[^(]*(\([\w\s,]*\))?|(^|\W)\(\w+)\s*=>/,
    'An item expression stands in the parentheses of a call: sum(l => l.price).',
  ],
  [/^#?>.*,\s*\w+=/, 'Separate the arguments of a partial with spaces.'],
  [/^[{&]/, 'To print without escaping, write "value | raw".'],
  [/^\^|^#unless\b/, 'Write "#if !value".'],
  [/^\.|^@/, 'Name the item, as in "#each items as item", and use item and loop.index.'],
  [/^#?(each|for)\b/, 'Write "#each items as item".'],
  [/^#?(let|with|assign|set)\b/, 'Write "#let name = value".'],
  [/^(elsif|elif|elseif)\b/, 'Write "else if".'],
  [/^-.*-$/, 'Whitespace is trimmed with "~", not "-".'],
  [/^[\w.]+\s*,/, 'Apply a format with a pipe, as in "count | number".'],
  [/[{}]/, 'Is the end of the tag missing?'],
  [/\w\((.*,)?\s*\w+\s*:/, 'Write a named argument with "=": f(key=value).'],
  [/\.\w+\(/, 'Templates cannot call methods. Use a pipe, as in "name | upper".'],
  [/\s(and|or|contains)\s|\bnot\s/, 'The operators are &&, ||, ! and in.'],
  [/\|\s*\w+\s*:[^|()]*[,=]/, 'Separate arguments with ":", or put them in parentheses: f(a, key=b).'],
  [
    /\|\s*\w+(\([^()]*\))?\s*([-+*/%<>?.[]|[=!]=|&&|\|\|)/,
    'A pipe takes all to its left. Put it in parentheses: (items | length) > 0.',
  ],
  [/^#(?!if\b|match\b)[\w./-]+\s+\w+=[^=]/, 'A layout is opened with "#> name key=value".'],
  [/[^=!<>]=[^=]/, 'Compare with "==".'],
  [/\|\s*\w+(\s*:[^"'|]*|\s+[^\s"'|]*)$/, 'Put text arguments in quotes, after a ":".'],
  [/[\w"')\]]\s+\p{L}/u, 'Is a "|" missing? A name with a space is written this["first name"].'],
];

/** Enough for any tag that a person wrote, and short enough that the patterns stay quick. */
const LONGEST_TAG = 200;

/** A sentence to append to a syntax error, or nothing. */
export function hintFor(content: string): string {
  // What is quoted is not code.
  const code = content
    .slice(0, LONGEST_TAG)
    .trim()
    .replace(/"[^"]*"|'[^']*'/g, '""');
  const hint = HINTS.find(([pattern]) => pattern.test(code));
  return hint ? ` ${hint[1]}` : '';
}
