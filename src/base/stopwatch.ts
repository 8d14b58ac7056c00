export interface Stage {
  name: string;
  milliseconds: number;
}

/** Names each stage of a run as it starts, for the progress line, and keeps its time, for `--timing`. */
export class Stopwatch {
  readonly stages: Stage[] = [];
  readonly progress: (doing: string) => void;

  constructor(progress: (doing: string) => void = () => {}) {
    this.progress = progress;
  }

  async stage<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
    this.progress(name);
    const start = performance.now();
    try {
      return await work();
    } finally {
      this.stages.push({ name, milliseconds: performance.now() - start });
    }
  }
}
