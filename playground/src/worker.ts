import { analyze } from './analyze';
import type { State } from './state';

addEventListener('message', ({ data }: MessageEvent<State>) => {
  // The page starts its clock on this, so that a slow download does not count as a slow template.
  postMessage('started');
  postMessage(analyze(data));
});
