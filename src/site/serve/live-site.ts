import type { ServerResponse } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import type { CheckResult } from '../../check/finding.ts';
import { checkWorkspace } from '../../check/run.ts';
import { withoutSecrets } from '../../source/secrets.ts';
import { resolveRoot } from '../../source/root.ts';
import { Stopwatch } from '../../base/stopwatch.ts';
import { messageOf } from '../../base/user-error.ts';
import type { Frame } from '../frame/frame.ts';
import { loadFrame } from '../frame/load-frame.ts';
import { markup, serialize } from '../render/markup.ts';
import { openSite, type OpenOptions } from '../open-site.ts';
import type { OutputFile } from '../output/output-file.ts';
import { searchFiles } from '../data/search.ts';
import { siteFiles } from '../output/site-files.ts';
import { loadSite } from '../site.ts';
import { failurePanel, findingsPanel } from './findings-panel.ts';
import { answer, type Handler, type Served } from './handler.ts';
import { watchRepository } from './watch.ts';

export interface LiveOptions extends OpenOptions {
  /** Called after each check, with the paths that were saved since the last; none the first time. */
  checked(result: CheckResult, saved: ReadonlySet<string>): void;
  warn(message: string): void;
  stopwatch?: Stopwatch;
}

const EVENTS = '/_reload';

/** An editor saves a file in several steps, and a checkout changes many. */
const SETTLE_MILLISECONDS = 40;

/** The site of the working tree, held in memory and made again as files are saved. */
export class LiveSite {
  readonly #options: LiveOptions;
  readonly #browsers = new Set<ServerResponse>();
  #frame: Frame | undefined;
  #served: Served = { base: '', read: async () => undefined };
  #failure: string | undefined;
  #saved: Set<string> | undefined;
  #updating: Promise<unknown> = Promise.resolve();
  #stopWatching: (() => Promise<void>) | undefined;

  constructor(options: LiveOptions) {
    this.#options = options;
  }

  get base(): string {
    return this.#served.base;
  }

  /** Fails if the repository cannot be read at all. A later failure is shown, and the last good site stays. */
  async start(): Promise<void> {
    const { root = '.', stopwatch, warn } = this.#options;
    const first = watchRepository(resolveRoot(root), this.#changed, (error) => warn(messageOf(error))).then(
      (stop) => {
        this.#stopWatching = stop;
        return this.#update(new Set(), stopwatch);
      },
    );
    this.#updating = first.catch(() => {});
    await first;
  }

  readonly handle: Handler = async (request, response) => {
    if (request.url === EVENTS) {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n');
      this.#browsers.add(response.once('close', () => this.#browsers.delete(response)));
      return;
    }
    await this.#updating;
    const { base, read } = this.#served;
    const panel = this.#failure && serialize(failurePanel(this.#failure));
    const withFailure: Served['read'] = async (name) => {
      const content = await read(name);
      return panel && name.endsWith('.html')
        ? content?.toString().replace('</article>', (end) => panel + end)
        : content;
    };
    return answer({ base, read: withFailure }, request, response);
  };

  async close(): Promise<void> {
    await this.#stopWatching?.();
    await this.#updating;
  }

  readonly #changed = (name: string | undefined): void => {
    const queued = this.#saved !== undefined;
    const saved = (this.#saved ??= new Set());
    if (name) saved.add(name);
    if (queued) return;
    this.#updating = this.#updating.then(async () => {
      await setTimeout(SETTLE_MILLISECONDS);
      this.#saved = this.#failure = undefined;
      await this.#update(saved).catch(async (error) => {
        this.#failure = await withoutSecrets(messageOf(error));
        this.#options.warn(this.#failure);
      });
      for (const browser of this.#browsers) browser.write('data: changed\n\n');
    });
  };

  async #update(saved: Set<string>, stopwatch = new Stopwatch()): Promise<void> {
    const { workspace, location, history, note } = await openSite(this.#options);
    if (note && !this.#frame) this.#options.warn(note);
    const [frame, site, { result }] = await Promise.all([
      this.#frame ?? loadFrame(workspace.cache),
      loadSite(workspace, { location, history, stopwatch }),
      checkWorkspace(workspace, {}, stopwatch),
    ]);
    this.#frame = frame;
    const findings = Map.groupBy(result.findings, (finding) => finding.file);
    const files = new Map(
      siteFiles(site, frame, (view) => ({
        ...view,
        head: [view.head, markup`<meta name="specshelf:reload" content="${EVENTS}">`],
        article: [view.article, view.path && findingsPanel(view.path, findings.get(view.path) ?? [])],
      })),
    );
    // The index is the slowest part, so it waits until somebody searches.
    let index: Promise<Map<string, OutputFile[1]>> | undefined;
    const search = (): NonNullable<typeof index> =>
      (index ??= searchFiles(site, workspace.cache).then((all) => new Map(all)));
    this.#served = {
      base: location.base,
      read: async (name) => (name.startsWith('pagefind/') ? await search() : files).get(name),
    };
    this.#options.checked(result, saved);
  }
}
