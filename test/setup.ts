import fc from 'fast-check';

// Seeded, so that a failure repeats. `npm run fuzz` sets both variables for a long run on a new seed.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 20261220),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
});
