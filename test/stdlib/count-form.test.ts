import { describe } from 'vitest';
import { fails } from '../outcome';
import { renders } from '../table';

const data = { n: 2, o: '#7', blank: '', xs: ['a', 'b', '', 'c', 'd'] };
const other = (form, expected) => [`{{ n | plural(other=${form}) }}`, data, expected];

describe('in a joined form, only a quoted # is the count', () =>
  renders([
    other('"# in " + o', '2 in #7'),
    other('"#" + o + "##"', '2#7#'),
    other('"#" + blank + "#"', '22'),
    other('"#" + "#" + o', '##7'),
    other('n ? "# in " + o : "#"', '2 in #7'),
    other('o + " " + (n ? "(#)" + o : "")', '#7 (2)#7'),
    other('nope ?? "# in " + o', '2 in #7'),
    other('"# in " + nope', fails('missing-value')),
    other('o', '27'),
    other('"# " + o, locale="d" + "e", digits="1"', '2,0 #7'),
    ['{{ n | ordinal(other="#. " + o) }}', data, '2. #7'],
  ]));

describe('a list with a limit', () =>
  renders([
    ['{{ xs | list(limit=2, more="# more of " + o) }}', data, 'a, b, and 2 more of #7'],
    ['{{ xs | list("or", limit=3, more=left => left | plural:"# other":"# others") }}', data, 'a, b, c, or 1 other'],
    ['{{ xs | list(limit=4, more="#") }} / {{ xs | list(limit=1) }}', data, 'a, b, c, and d / a and +3'],
    ['{{ range(1, 1235) | list(limit=1, more="#", locale="de") }}', {}, '1 und 1.234'],
    ['{{ xs | list(limit=1, more=left => nope) }}', data, fails('missing-value')],
    ['{{ xs | list(more="#") }}', data, fails('bad-argument')],
  ]));
