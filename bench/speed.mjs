import { deepStrictEqual } from 'node:assert';
import { do_not_optimize, measure } from 'mitata';

const ROUNDS = 15;
const NANOSECONDS_A_ROUND = 40e6;

/** Renders every input. Reading a character makes the engine flatten the string, as any real use would. */
function pass(render, inputs) {
  let sum = 0;
  for (const input of inputs) {
    const text = render(input);
    sum += text.charCodeAt(text.length >> 1);
  }
  do_not_optimize(sum);
}

/** Gives the nanoseconds a render takes, by workload and contender. */
export async function timeWorkloads(workloads) {
  // All are run before any is timed, so that no call site is tuned to one template.
  for (const [name, { inputs, contenders }] of Object.entries(workloads)) {
    const expected = inputs.map((input) => contenders.pipelet(input));
    for (const [contender, render] of Object.entries(contenders)) {
      deepStrictEqual(
        inputs.map((input) => render(input)),
        expected,
        `${contender} differs on ${name}`,
      );
      pass(render, inputs);
    }
  }
  const times = {};
  for (const [name, { inputs, contenders }] of Object.entries(workloads)) {
    const rounds = Object.fromEntries(Object.keys(contenders).map((contender) => [contender, []]));
    // Contenders take turns, so that each meets the machine's quiet moments. Noise only ever adds time.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [contender, render] of Object.entries(contenders)) {
        const { p50 } = await measure(() => pass(render, inputs), {
          min_cpu_time: NANOSECONDS_A_ROUND,
          min_samples: 5,
          gc: false,
        });
        rounds[contender].push(p50 / inputs.length);
      }
    }
    times[name] = Object.fromEntries(
      Object.entries(rounds).map(([contender, samples]) => [contender, Math.min(...samples)]),
    );
  }
  return times;
}
