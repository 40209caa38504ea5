export const SYNTAXES = {
  native: 'pipelet',
  mustache: 'Mustache',
  icu: 'ICU',
  i18next: 'i18next',
  runty: 'runty',
  shell: 'Shell',
  placeholders: 'Placeholders',
} as const;

export const ESCAPES = {
  none: 'None',
  html: 'HTML',
  'strict-html': 'Strict HTML',
  json: 'JSON',
  url: 'URL',
  shell: 'Shell',
  csv: 'CSV',
} as const;

export type SyntaxName = keyof typeof SYNTAXES;

/** All that a link holds. */
export interface State {
  template: string;
  /** JSON as it was typed, which may not be valid. */
  data: string;
  syntax: SyntaxName;
  escape: keyof typeof ESCAPES;
  locales: string[];
  timeZone: string;
}

export const MOST_LOCALES = 6;
export const MOST_CHARACTERS = 50_000;

/** Not compressed, so that a short link cannot unpack to a large state. */
export function toFragment(state: State): string {
  return `#${new URLSearchParams({ ...state, locales: state.locales.join(' ') })}`;
}

/** Intl throws for a zone or a tag that it cannot read. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const readText = (text: string) => (text.length <= MOST_CHARACTERS ? text.replace(/\r\n?/g, '\n') : undefined);

const readChoice =
  <Choices extends object>(choices: Choices) =>
  (name: string) =>
    Object.hasOwn(choices, name) ? (name as keyof Choices) : undefined;

function readLocales(text: string): string[] | undefined {
  const tags = text.split(' ');
  if (tags.length > MOST_LOCALES || tags.some((tag) => tag.length > 40)) return undefined;
  return attempt(() => Intl.getCanonicalLocales(tags));
}

const READERS: { [Name in keyof State]: (text: string) => State[Name] | undefined } = {
  template: readText,
  data: readText,
  syntax: readChoice(SYNTAXES),
  escape: readChoice(ESCAPES),
  locales: readLocales,
  timeZone: (timeZone) => attempt(() => new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone),
};

const BLANK: State = {
  template: '',
  data: '{}',
  syntax: 'native',
  escape: 'none',
  locales: ['en-US'],
  timeZone: 'UTC',
};

/** A link is a stranger's input. Each field that cannot be used gets its default, and is named in `refused`. */
export function fromFragment(fragment: string): { state: State; refused: string[] } | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!Object.keys(READERS).some((name) => fields.has(name))) return undefined;
  const state = { ...BLANK };
  const refused: string[] = [];
  for (const [name, read] of Object.entries(READERS)) {
    const text = fields.get(name);
    if (text === null) continue;
    const value = read(text);
    if (value === undefined) refused.push(name);
    else Object.assign(state, { [name]: value });
  }
  return { state, refused };
}
