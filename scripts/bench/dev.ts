import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import path from 'node:path';
import { BIN, edit, ours, row, type Bench } from './bench.ts';
import { writeCorpus } from './corpus.ts';
import { median } from './measure.ts';

/** From a save until a client that was told to reload has the new page. */
export async function benchDev({ corpus, runs, scratch }: Bench): Promise<void> {
  const folder = writeCorpus(corpus, path.join(scratch, 'dev'));
  const cold = await ours(folder, 'check', '--no-cache');
  const server = spawn(process.execPath, [BIN, 'dev', '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const output = on(server.stdout, 'data', { close: ['end'] });
  const printed = async (pattern: RegExp): Promise<string> => {
    for (let text = ''; ;) {
      const { value, done } = await output.next();
      if (done) throw new Error(`\`dev\` ended before it printed ${pattern}.`);
      const [found] = pattern.exec((text = text.slice(-200) + value)) ?? [];
      if (found) return found;
    }
  };
  try {
    const home = await printed(/(?<=The site is at )http\S+(?= )/);
    const { specs } = (await (await fetch(`${home}specs.json`)).json()) as {
      specs: { file: string; url: string }[];
    };
    const times: number[] = [];
    for (let run = 0; run < runs; run++) {
      const events = (await fetch(new URL('/_reload', home))).body?.getReader();
      await events?.read();
      const [start, words] = [performance.now(), `message ${run}`];
      const file = edit(folder, corpus, words);
      await events?.read();
      const page = await (
        await fetch(new URL(specs.find((spec) => spec.file === file)?.url ?? '/', home))
      ).text();
      if (!page.includes(`next ${words}`)) throw new Error(`The page of ${file} does not show the edit.`);
      times.push((performance.now() - start) / 1000);
      await Promise.all([events?.cancel(), printed(/Checking the specs/)]);
    }
    row('dev, from save to page / check --no-cache', median(times), cold.seconds, 's');
  } finally {
    if (server.kill()) await once(server, 'exit');
  }
}
