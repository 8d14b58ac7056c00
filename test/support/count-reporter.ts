import type { Reporter } from 'vitest/node';

/** Ends the run with one plain line, which any CI can read. */
export const countReporter: Reporter = {
  onTestRunEnd(modules) {
    const count = (state: 'passed' | 'failed') =>
      modules.flatMap(({ children }) => [...children.allTests(state)]).length;
    console.log(`${count('passed')} passed, ${count('failed')} failed`);
  },
};
