import { type Location, type MessageFormatElement, parse } from '@formatjs/icu-messageformat-parser';
import type { ReadContext } from '../../parser/syntax';
import { outline } from './outline';

/** Elements whose locations count from `offset`. */
export interface Parsed {
  elements: MessageFormatElement[];
  offset: number;
}

const LITERAL_BRACE = `For a literal brace, write '{' with the apostrophes.`;
const LITERAL_ANGLE = `For a literal "<", write '<' with the apostrophes.`;
const TYPES = 'Write number, date, time, plural, selectordinal or select after the comma.';
const OFFSET = 'Write the offset as a whole number, as in offset:1.';
const OPTION_TEXT = 'Put the text of this option in braces, as in other {text}.';
const DUPLICATE = 'This option is given twice. Remove one.';

/** By the names of FormatJS's error kinds. */
const REASONS: Readonly<Record<string, string>> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: `This "{" is never closed. Add "}". ${LITERAL_BRACE}`,
  EMPTY_ARGUMENT: `This argument has no name. Add one. ${LITERAL_BRACE}`,
  MALFORMED_ARGUMENT: `Write an argument as {name}, with no spaces or punctuation in the name. ${LITERAL_BRACE}`,
  EXPECT_ARGUMENT_TYPE: `This argument has no type. ${TYPES}`,
  INVALID_ARGUMENT_TYPE: `This is no argument type. ${TYPES}`,
  EXPECT_ARGUMENT_STYLE: 'Expected a style. Add one, or remove the comma.',
  INVALID_NUMBER_SKELETON: 'This number skeleton is incomplete. Write one such as ::currency/EUR.',
  EXPECT_DATE_TIME_SKELETON: 'This date skeleton is empty. Write one such as ::yMMMd.',
  UNCLOSED_QUOTE_IN_ARGUMENT_STYLE: 'An apostrophe in this style is never closed. Add another.',
  EXPECT_SELECT_ARGUMENT_OPTIONS: 'Expected a comma and then options, as in {n, plural, one {…} other {…}}.',
  EXPECT_PLURAL_ARGUMENT_OFFSET_VALUE: OFFSET,
  INVALID_PLURAL_ARGUMENT_OFFSET_VALUE: OFFSET,
  EXPECT_SELECT_ARGUMENT_SELECTOR: 'Expected an option. Add one, such as other {text}.',
  EXPECT_PLURAL_ARGUMENT_SELECTOR: 'Expected a form. Add one, such as =0 {text} or other {text}.',
  EXPECT_SELECT_ARGUMENT_SELECTOR_FRAGMENT: OPTION_TEXT,
  EXPECT_PLURAL_ARGUMENT_SELECTOR_FRAGMENT: OPTION_TEXT,
  INVALID_PLURAL_ARGUMENT_SELECTOR: 'This count is too large. Write a smaller whole number after "=".',
  DUPLICATE_PLURAL_ARGUMENT_SELECTOR: DUPLICATE,
  DUPLICATE_SELECT_ARGUMENT_SELECTOR: DUPLICATE,
  MISSING_OTHER_CLAUSE: 'This choice has no "other" option. Add other {text}; the word is never translated.',
  INVALID_TAG: `Write a tag as <name>text</name>, without attributes. ${LITERAL_ANGLE}`,
  UNMATCHED_CLOSING_TAG: `This closing tag does not match the open one. Check its name. ${LITERAL_ANGLE}`,
  UNCLOSED_TAG: `This tag is never closed. Add its closing tag. ${LITERAL_ANGLE}`,
};

type Failure = SyntaxError & { location: Location };

function attempt(text: string): MessageFormatElement[] | Failure {
  try {
    // Skeletons are read one by one later, because their errors carry no location.
    return parse(text, { captureLocation: true, shouldParseSkeletons: false });
  } catch (error) {
    if (error instanceof SyntaxError && 'location' in error) return error as Failure;
    throw error;
  }
}

/** Parses a message. FormatJS stops at the first mistake, so a faulty message is parsed again piece by piece. */
export function parseMessage(source: string, context: ReadContext): Parsed[] {
  const pieces = outline(source, context);
  const whole = pieces.some((piece) => piece.refused) ? undefined : attempt(source);
  if (Array.isArray(whole)) return [{ elements: whole, offset: 0 }];

  const report = ({ message, location }: Failure, offset: number) =>
    context.report(REASONS[message] ?? `This is not ICU MessageFormat: ${message}.`, {
      start: offset + location.start.offset,
      end: offset + location.end.offset,
    });
  if (whole) report(whole, 0);
  const reportedAt = whole?.location.start.offset ?? -1;
  return pieces.flatMap(({ start, end, refused }) => {
    if (refused) return [];
    const result = attempt(source.slice(start, end));
    if (Array.isArray(result)) return [{ elements: result, offset: start }];
    if (start > reportedAt) report(result, start);
    return [];
  });
}
