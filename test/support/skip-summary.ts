// Ends a run by naming the tests that were skipped for want of a program, and how to get it.
import type { Reporter, TestModule, Vitest } from 'vitest/node';
import { isSkipped, PROGRAMS } from './programs.ts';

export class SkipSummary implements Reporter {
  private vitest?: Vitest;

  onInit(vitest: Vitest) {
    this.vitest = vitest;
  }

  onTestRunEnd(files: readonly TestModule[]) {
    for (const { tag, name, advice } of PROGRAMS.filter(isSkipped)) {
      const lines = files.flatMap((file) => {
        const tests = [...file.children.allTests()];
        const skipped = tests.filter(({ tags }) => tags.includes(tag));
        if (skipped.length === 0) return [];
        return skipped.length === tests.length
          ? `  ${file.relativeModuleId}: every test`
          : skipped.map(({ fullName }) => `  ${file.relativeModuleId}: ${fullName}`);
      });
      if (lines.length === 0) continue;
      const heading = `${name} was not found, so these tests were skipped:`;
      this.vitest?.logger.log([heading, ...lines.sort(), advice, ''].join('\n'));
    }
  }
}
