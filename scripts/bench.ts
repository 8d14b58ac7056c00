// Times Specshelf beside the stock tools, in turns within one run. See docs/manual/performance.md.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command, Option } from 'commander';
import { TOOL_FOLDER } from '../src/source/tool.ts';
import { messageOf } from '../src/base/user-error.ts';
import {
  generateCorpus,
  multiply,
  readCorpus,
  writeCorpus,
  writeHistory,
  type Corpus,
} from './bench/corpus.ts';
import { folderMegabytes, measure, median, type Measurement } from './bench/measure.ts';
import { STARLIGHT_DOCS, stockBuild, stockCheck, writeStarlight } from './bench/stock.ts';

interface Bench {
  corpus: Corpus;
  runs: number;
  scratch: string;
  /** Inside this checkout, where Astro finds its packages. */
  stockScratch: string;
}

const ours = (folder: string, ...args: string[]): Promise<Measurement> =>
  measure(folder, [path.join(TOOL_FOLDER, 'bin/specshelf.js'), ...args], args[0] === 'check' ? 1 : 0);

function row(name: string, own: number, other: number, unit: string): void {
  const shown = (value: number): string => `${value.toFixed(unit === 's' ? 2 : 0)} ${unit}`.padStart(10);
  console.log(`${name.padEnd(48)}${shown(own)}${shown(other)}${(own / other).toFixed(2).padStart(8)}`);
}

/** Runs the steps in turns, so that a busy moment hits all alike, and gives the medians of each. */
async function inTurns<Name extends string>(
  runs: number,
  steps: Record<Name, () => Promise<Measurement>>,
): Promise<Record<Name, Omit<Measurement, 'stderr'>>> {
  const names = Object.keys(steps) as Name[];
  const all = new Map(names.map((name) => [name, [] as Measurement[]]));
  for (let run = 0; run < runs; run++) for (const name of names) all.get(name)?.push(await steps[name]());
  const medians = [...all].map(([name, taken]) => [
    name,
    {
      seconds: median(taken.map((each) => each.seconds)),
      megabytes: median(taken.map((each) => each.megabytes)),
    },
  ]);
  return Object.fromEntries(medians);
}

let edits = 0;

/** Adds a sentence to the file in the middle of the corpus. */
function edit(folder: string, corpus: Corpus, words = 'message'): void {
  const name = [...corpus.keys()][corpus.size >> 1] ?? '';
  fs.appendFileSync(
    path.join(folder, name),
    `\nA client SHOULD wait ${++edits} seconds for the next ${words}.\n`,
  );
}

async function benchCheck({ corpus, runs, scratch }: Bench): Promise<void> {
  const folder = writeCorpus(corpus, path.join(scratch, 'check'));
  await ours(folder, 'check');
  const { stock, cold, edited, typo } = await inTurns(runs, {
    stock: () => stockCheck(folder),
    cold: () => ours(folder, 'check', '--no-cache'),
    edited: () => (edit(folder, corpus), ours(folder, 'check')),
    typo: () => (edit(folder, corpus, `mes${'s'.repeat(edits + 2)}age`), ours(folder, 'check')),
  });
  row('check --no-cache / stock check', cold.seconds, stock.seconds, 's');
  row('check after one edit / stock check', edited.seconds, stock.seconds, 's');
  row('check after an edit with a typo / stock check', typo.seconds, stock.seconds, 's');
  row('check, peak memory / stock check', cold.megabytes, stock.megabytes, 'MB');
}

async function benchBuild({ corpus, runs, scratch, stockScratch }: Bench): Promise<void> {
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

async function benchScale({ corpus, scratch }: Bench): Promise<void> {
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

async function benchHistory({ scratch }: Bench): Promise<void> {
  const folder = writeHistory(1000, 10_000, path.join(scratch, 'history'));
  const { seconds, stderr } = await ours(folder, 'build', '--no-cache', '--timing');
  const stage = /(\d+) ms {2}find the versions/.exec(stderr)?.[1];
  if (!stage) throw new Error(`--timing named no stage "find the versions":\n${stderr}`);
  row('versions in 10,000 commits / whole build', Number(stage) / 1000, seconds, 's');
}

const PARTS = { check: benchCheck, build: benchBuild, scale: benchScale, history: benchHistory };

const program = new Command('npm run bench --')
  .argument('[dir]', 'a spec repository, which is copied and not changed (default: 1,000 generated specs)')
  .option('--runs <count>', 'how many runs each median is taken from', '3')
  .addOption(
    new Option('--parts <parts...>', 'what to measure')
      .choices(Object.keys(PARTS))
      .default(['check', 'build']),
  )
  .parse();
const { runs, parts } = program.opts<{ runs: string; parts: (keyof typeof PARTS)[] }>();
const [dir] = program.args;
if (!/^[1-9]\d*$/.test(runs)) program.error(`--runs takes a whole number, not "${runs}".`);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'specshelf-bench-'));
const stockScratch = path.join(TOOL_FOLDER, '.specshelf', path.basename(scratch));
try {
  const corpus = dir ? readCorpus(path.resolve(process.env.INIT_CWD ?? '.', dir)) : generateCorpus(1000);
  const size = [...corpus.values()].reduce((sum, text) => sum + Buffer.byteLength(text) / 1e6, 0);
  console.log(
    `${corpus.size} files, ${size.toFixed(1)} MB; Node ${process.version}, ${os.availableParallelism()} cores; medians of ${runs}\n`,
  );
  console.log(`${''.padEnd(48)}${'Specshelf'.padStart(10)}${'against'.padStart(10)}${'ratio'.padStart(8)}`);
  for (const part of parts) await PARTS[part]({ corpus, runs: Number(runs), scratch, stockScratch });
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
} finally {
  for (const folder of [scratch, stockScratch]) fs.rmSync(folder, { recursive: true, force: true });
}
