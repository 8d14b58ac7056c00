import os from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Tinypool } from 'tinypool';
import { startThreads } from '../../base/threads.ts';
import { Highlighter } from './highlight.ts';
import type { Job, Results, Typesetter } from './typesetter.ts';
import type { Answer, Order } from './worker.ts';

/** Runs jobs one after another, and remembers the trees of the last few. */
export type Lane = (job: Job) => Promise<Results[Job['kind']]>;

/** A second thread pays only for long work, and this much fresh text is the sign of it. */
const LONG_WORK_CHARACTERS = 300_000;

/** They share the second thread, so that it has a job while the main one is too busy to send the next. */
const SECOND_THREAD_LANES = 3;

/** Where jobs run: on this thread, and in a long build on a second one too. More would cost too much memory. */
export class Lanes {
  readonly #cache: string | undefined;
  #highlighter: Highlighter | undefined;
  #typesetter: Typesetter | undefined;

  constructor(cache: string | undefined) {
    this.#cache = cache;
  }

  get #highlights(): Highlighter {
    return (this.#highlighter ??= new Highlighter(this.#cache));
  }

  readonly main: Lane = async (job) => {
    // Signals and other threads get their turn between jobs.
    await setImmediate();
    this.#typesetter ??= new (await import('./typesetter.ts')).Typesetter(this.#highlights);
    return this.#typesetter.run(job);
  };

  /** Hands each item to `work` with the lane that is free for it. */
  async share<Item>(items: Item[], work: (item: Item, lane: Lane) => Promise<void>): Promise<void> {
    const queue = items.toReversed();
    const drain = async (lane: Lane): Promise<void> => {
      try {
        while (queue.length > 0) await work(queue.pop() as Item, lane);
      } finally {
        queue.length = 0;
      }
    };
    let [fresh, helping]: [number, Promise<void>?] = [0];
    try {
      await drain((job) => {
        fresh += job.files[0].text.length;
        if (fresh > LONG_WORK_CHARACTERS && queue.length > 0 && os.availableParallelism() > 1) {
          helping ??= this.#help(drain);
          // A failure is met where it is awaited, and not before.
          helping.catch(() => {});
        }
        return this.main(job);
      });
    } finally {
      await helping;
    }
  }

  save(): void {
    this.#highlighter?.save();
  }

  async #help(drain: (lane: Lane) => Promise<void>): Promise<void> {
    const thread = await startThreads('worker', import.meta.url, 1);
    try {
      await this.#send(thread, 0);
      const lanes = Array.from({ length: SECOND_THREAD_LANES }, (_, lane) =>
        drain((job) => this.#send(thread, lane, job) as ReturnType<Lane>),
      );
      await Promise.all(lanes);
    } finally {
      await thread.destroy();
    }
  }

  async #send(thread: Tinypool, lane: number, job?: Job): Promise<Answer['result']> {
    const order: Order = { cache: this.#cache, lane, job };
    const { result, highlighted }: Answer = await thread.run(order);
    for (const [key, runs] of highlighted) this.#highlights.learn(key, runs);
    return result;
  }
}
