import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { SITE_MARKER } from '../../source/list-files.ts';
import { pathInside } from '../../source/root.ts';
import { requireOwnFolder, WORK_FOLDER } from './claim.ts';
import type { Marker } from './marker.ts';
import type { OutputFile } from './output-file.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const remove = (folder: string): void => fs.rmSync(folder, { recursive: true, force: true });
const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** A mount point, a folder in a read-only parent and the current folder cannot be replaced, only refilled. */
function isFixed(out: string): boolean {
  if (!fs.existsSync(out)) return false;
  try {
    fs.accessSync(path.dirname(out), fs.constants.W_OK);
    return out === process.cwd() || fs.statSync(out).dev !== fs.statSync(path.dirname(out)).dev;
  } catch (error) {
    return codeOf(error) !== 'ENOENT';
  }
}

/** A site in the making. The output folder is not touched until the new site is whole. */
export class Staging {
  /** The size of all that was written. */
  bytes = 0;
  readonly #out: string;
  readonly #fixed: boolean;
  /** Holds the new site and, after the exchange, the old one. Git ignores it. */
  readonly #work: string;
  readonly #site: string;
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();

  constructor(out: string) {
    this.#out = out;
    this.#fixed = isFixed(out);
    const parent = this.#fixed ? out : path.dirname(out);
    fs.mkdirSync(parent, { recursive: true });
    // What a killed build left behind.
    for (const name of fs.readdirSync(parent)) {
      const pid = WORK_FOLDER.exec(name)?.[1];
      if (pid && !isRunning(Number(pid))) remove(path.join(parent, name));
    }
    for (const signal of SIGNALS) process.once(signal, this.#interrupt);
    this.#work = fs.mkdtempSync(path.join(parent, `.specshelf-build-${process.pid}-`));
    this.#site = path.join(this.#work, 'new');
    fs.writeFileSync(path.join(this.#work, '.gitignore'), '*\n');
  }

  write([name, content]: OutputFile): void {
    const file = path.join(this.#site, name);
    if (pathInside(this.#site, file) !== name) throw new Error(`"${name}" is not a path inside the site.`);
    const folder = path.dirname(file);
    if (!this.#folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
    this.#folders.add(folder);
    fs.writeFileSync(file, content);
    this.#files.add(name);
    this.bytes += Buffer.byteLength(content);
  }

  /** Puts the new site in the place of the old. It never yields, so no signal comes between the two steps. */
  publish(base: string): void {
    const marker: Marker = { format: 1, base, files: [...this.#files].sort() };
    this.write([SITE_MARKER, JSON.stringify(marker)]);
    // If another build gets in between, its site makes way in turn.
    for (let attempt = 1; ; attempt++) {
      requireOwnFolder(this.#out);
      try {
        return this.#exchange(path.join(this.#work, `old-${attempt}`));
      } catch (error) {
        if (!['ENOENT', 'ENOTEMPTY', 'EEXIST'].includes(codeOf(error)) || attempt === 10) throw error;
      }
    }
  }

  /** The old site's files are removed side by side, since each removal may wait for the disk. */
  async discard(): Promise<void> {
    await fs.promises.rm(this.#work, { recursive: true, force: true });
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
  }

  #exchange(old: string): void {
    const move = (from: string, to: string): void => {
      if (!this.#fixed) return fs.renameSync(from, to);
      fs.mkdirSync(to, { recursive: true });
      for (const name of fs.readdirSync(from).filter((each) => !WORK_FOLDER.test(each)))
        fs.renameSync(path.join(from, name), path.join(to, name));
    };
    const replacing = fs.existsSync(this.#out);
    if (replacing) move(this.#out, old);
    try {
      move(this.#site, this.#out);
    } catch (error) {
      if (replacing && !fs.existsSync(this.#out)) move(old, this.#out);
      throw error;
    }
  }

  readonly #interrupt = (signal: NodeJS.Signals): void => {
    remove(this.#work);
    process.exit(128 + os.constants.signals[signal]);
  };
}
