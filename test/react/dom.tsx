import { act, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, vi } from 'vitest';

/** Fails a test of the calling file in which React logs anything: a missing key, a mismatch. */
export function failOnWarnings() {
  beforeEach(() => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    vi.spyOn(console, 'error').mockImplementation(() => {});
  });
  afterEach(() => {
    const { calls } = console.error.mock;
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    expect(calls).toEqual([]);
  });
}

export function mount() {
  const container = document.createElement('div');
  const root = createRoot(container);
  return { container, show: (tree) => act(async () => root.render(tree)) };
}

export function Counter({ children }) {
  const [count, setCount] = useState(0);
  return (
    <button type="button" onClick={() => setCount(count + 1)}>
      {children}
      {count}
    </button>
  );
}
