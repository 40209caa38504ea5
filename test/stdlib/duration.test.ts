import { Temporal } from '@js-temporal/polyfill';
import { describe } from 'vitest';
import { fails } from '../outcome';
import { renders } from '../table';

const of = (d, args, expected) => [`{{ d | duration(${args}) }}`, { d }, expected];

describe('duration', () =>
  renders([
    of(0, '', '0 seconds'),
    of('61.5', '', '1 minute, 1.5 seconds'),
    of(59.9999, '', '1 minute'),
    of(86_460, 'units=2', '1 day, 1 minute'),
    of(-5400, '', '-1 hour, 30 minutes'),
    of(5400, 'style="narrow"', '1h 30m'),
    of(7320, 'locale="pl"', '2 godziny i 2 minuty'),
    of('P1Y2M3W4D', '', '1 year, 2 months, 3 weeks, 4 days'),
    of('PT90M', '', '90 minutes'),
    of('PT90M', 'style="digital"', '1:30:00'),
    of(-65, 'style="digital"', '-0:01:05'),
    of(93_784, 'style="digital"', '1 day, 2:03:04'),
    of(3725, 'style="digital", locale="fi"', '1.02.05'),
    of(Temporal.Duration.from({ hours: 2 }), '', '2 hours'),
    ...['P', 'PT', 'P1H', '1:30', 1e300].map((d) => of(d, '', fails('bad-value'))),
    of(1, 'style="wide"', fails('bad-argument')),
    of(1, 'units=0', fails('bad-argument')),
  ]));
