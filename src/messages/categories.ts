// The plural category of a `count`, by the engine's counters.
import { categorizer } from '../stdlib/intl/categorize';
import { counterFor } from '../stdlib/intl/plural-rules';

export const categorize = /* @__PURE__ */ categorizer((settings, type) =>
  counterFor(settings, type, undefined, undefined),
);
