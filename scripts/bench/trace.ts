import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inTurns, ours, row, type Bench } from './bench.ts';
import { generateCorpus, importCommits, writeCorpus } from './corpus.ts';
import type { Measurement } from './measure.ts';

const FILES = 100_000;

/** A large source tree of which one file in a thousand cites a requirement. */
export async function benchTrace({ runs, scratch }: Bench): Promise<void> {
  const specs = writeCorpus(generateCorpus(3), path.join(scratch, 'trace-specs'));
  await ours(specs, 'build');
  const { requirements } = JSON.parse(
    fs.readFileSync(path.join(specs, 'dist/spec/1/requirements.json'), 'utf8'),
  );
  const files = Array.from({ length: FILES }, (_, at): [string, string] => {
    const citation = at % 1000 === 0 ? `// ${requirements[at % requirements.length].url}\n` : '';
    return [
      `p${at % 1000}/f${at}.go`,
      `package p\n\n${citation}${`func step${at}(queue []int) int { return queue[${at}] }\n`.repeat(20)}`,
    ];
  });
  const folder = importCommits([{ time: 1_700_000_000, files }], path.join(scratch, 'trace-code'));
  const { grep, trace } = await inTurns(runs, {
    async grep(): Promise<Measurement> {
      const start = performance.now();
      execFileSync('git', ['grep', '-n', '#req-'], { cwd: folder });
      return { seconds: (performance.now() - start) / 1000, megabytes: 0, stderr: '' };
    },
    trace: () => ours(specs, 'trace', folder),
  });
  row('trace of 100,000 files / git grep', trace.seconds, grep.seconds, 's');
}
