import type { PreviewOptions } from '../../site/serve/preview.ts';
import { defineCommand } from '../command.ts';
import { withListenOptions } from '../listen-options.ts';
import { print } from '../terminal.ts';

export const preview = withListenOptions(
  defineCommand('preview', 'Serve the built site on this machine', [
    'preview',
    'preview --out site --port 8080',
  ]),
)
  .option('--out <dir>', 'where the site was built (default: dist in the root)')
  .action(async (options: PreviewOptions) => {
    const { url } = await (await import('../../site/serve/preview.ts')).preview(options);
    print(`The site is at ${url} (Ctrl+C stops it)`);
  });
