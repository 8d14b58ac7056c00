import { markup } from '../render/markup.ts';
import type { Site } from '../site.ts';
import { titleBlock } from './plain.ts';
import type { View } from './view.ts';

/** A script adds the specs whose number or name is in the address. */
export function notFoundView({ location }: Site): View {
  return {
    url: '/404.html',
    title: 'Page not found',
    unlisted: true,
    article: markup`${titleBlock('Page not found', 'There is nothing at this address.')}
      <div class="prose">
        <div class="guesses" hidden><p>You may be looking for:</p><ul></ul></div>
        <p>
          A specification is at <code>${location.base}/spec/NUMBER/</code>, and each of its versions at ${''}
          <code>${location.base}/spec/NUMBER/VERSION/</code>. Try the search, ${''}
          the <a href="${location.href('/')}#_specs">list of specifications</a> or ${''}
          the <a href="${location.href('/changelog/')}">changelog</a>.
        </p>
      </div>`,
  };
}
