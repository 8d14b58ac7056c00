// The second thread of a long build.
import { oneAtATime } from '../../base/threads.ts';
import { Highlighter, type Runs } from './highlight.ts';
import { Typesetter, type Job, type Results } from './typesetter.ts';

export interface Order {
  cache: string | undefined;
  lane: number;
  /** Without one, the thread only gets ready. */
  job?: Job;
}

export interface Answer {
  result?: Results[Job['kind']];
  /** For the main thread, which alone writes the cache. */
  highlighted: [key: string, runs: Runs][];
}

const highlighted: Answer['highlighted'] = [];
const typesetters: Typesetter[] = [];
let highlighter: Highlighter | undefined;

async function work({ cache, lane, job }: Order): Promise<Answer> {
  highlighter ??= new Highlighter(cache, (key, runs) => highlighted.push([key, runs]));
  const result = job && (await (typesetters[lane] ??= new Typesetter(highlighter)).run(job));
  return { result, highlighted: highlighted.splice(0) };
}

export default oneAtATime(work);
