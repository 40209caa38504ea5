import { describe } from 'vitest';
import { fails } from '../outcome';
import { renders } from '../table';

describe('displayName', () =>
  renders([
    ['{{ "no" | displayName:"region" }} {{ "eur" | displayName:"currency" }}', {}, 'Norwegia euro', { locale: 'pl' }],
    [
      '{{ "pt_BR" | displayName:"language" }} {{ "US" | displayName("region", style="short") }}',
      {},
      'Brazilian Portuguese US',
    ],
    ['{{ "QQ" | displayName:"region" }}', {}, 'QQ'],
    ['{{ "Norway" | displayName:"region" }}', {}, fails('bad-value')],
    ['{{ "NO" | displayName:"country" }}', {}, fails('bad-argument')],
  ]));
