import fs from 'node:fs';
import path from 'node:path';
import { edit, inTurns, ours, row, type Bench } from './bench.ts';
import { multiply, writeCorpus } from './corpus.ts';
import { folderMegabytes } from './measure.ts';
import { STARLIGHT_DOCS, stockBuild, stockCheck, writeStarlight } from './stock.ts';

export async function benchCheck({ corpus, runs, scratch }: Bench): Promise<void> {
  const folder = writeCorpus(corpus, path.join(scratch, 'check'));
  await ours(folder, 'check');
  let typos = 0;
  const { stock, cold, edited, typo } = await inTurns(runs, {
    stock: () => stockCheck(folder),
    cold: () => ours(folder, 'check', '--no-cache'),
    edited: () => (edit(folder, corpus), ours(folder, 'check')),
    typo: () => (edit(folder, corpus, `mes${'s'.repeat(++typos + 2)}age`), ours(folder, 'check')),
  });
  row('check --no-cache / stock check', cold.seconds, stock.seconds, 's');
  row('check after one edit / stock check', edited.seconds, stock.seconds, 's');
  row('check after an edit with a typo / stock check', typo.seconds, stock.seconds, 's');
  row('check, peak memory / stock check', cold.megabytes, stock.megabytes, 'MB');
}

export async function benchBuild(bench: Bench): Promise<void> {
  const { corpus, runs, scratch, stockScratch } = bench;
  const folder = writeCorpus(corpus, path.join(scratch, 'build'));
  const starlight = writeStarlight(corpus, stockScratch);
  await ours(folder, 'build');
  const { stock, stockEdited, cold, edited } = await inTurns(runs, {
    stock: () => stockBuild(starlight, { cold: true }),
    stockEdited: () => (
      edit(path.join(starlight, STARLIGHT_DOCS), corpus),
      stockBuild(starlight, { cold: false })
    ),
    cold: () => ours(folder, 'build', '--no-cache', '--out', fs.mkdtempSync(path.join(scratch, 'cold-'))),
    edited: () => (edit(folder, corpus), ours(folder, 'build')),
  });
  bench.stockSeconds = stock.seconds;
  row('build --no-cache / Starlight cold', cold.seconds, stock.seconds, 's');
  row('build after one edit / Starlight after one edit', edited.seconds, stockEdited.seconds, 's');
  row(
    'site size / Starlight',
    folderMegabytes(path.join(folder, 'dist')),
    folderMegabytes(path.join(starlight, 'dist')),
    'MB',
  );
  row('build, peak memory / Starlight', cold.megabytes, stock.megabytes, 'MB');
}

export async function benchScale({ corpus, scratch }: Bench): Promise<void> {
  const small = writeCorpus(corpus, path.join(scratch, 'once'));
  const large = writeCorpus(multiply(corpus, 10), path.join(scratch, 'tenfold'));
  for (const command of ['check', 'build']) {
    const { once, tenfold } = await inTurns(1, {
      once: () => ours(small, command, '--no-cache'),
      tenfold: () => ours(large, command, '--no-cache'),
    });
    row(`${command}, ten corpora / one`, tenfold.seconds, once.seconds, 's');
    row(`${command}, peak memory, ten corpora / one`, tenfold.megabytes, once.megabytes, 'MB');
  }
}
