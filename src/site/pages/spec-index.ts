import { labelOf, type Meta } from '../../model/header/meta.ts';
import type { Page } from '../../model/page.ts';
import { markup, type Content } from '../render/markup.ts';
import type { Site } from '../site.ts';
import { subtitleOf, withCode } from '../content/names.ts';
import { badge, capitalized, compareStatuses } from '../content/status.ts';

// In a longer index, opening words in the place of a description are more to scroll past than help.
const MAX_SUMMARIES = 100;

/** A repository with no tags often sorts its specs by `type` and `category`. */
function tagsOf({ tags, entries }: Meta): string[] {
  const kinds = entries.filter(({ key }) => key === 'type' || key === 'category');
  return tags.length > 0 ? tags : kinds.flatMap(({ values }) => values.map(({ text }) => text));
}

function choice(name: string, values: string[]): Content {
  const options = [...new Set(values)].map(
    (value) => markup`<option value="${value}">${capitalized(value)}</option>`,
  );
  return (
    options.length > 0 &&
    markup`<label>${capitalized(name)} <select name="${name}"><option value="">All</option>${options}</select></label>`
  );
}

/** A table of editions by status and number. A script reveals the controls that filter and sort it. */
export function specIndex(editions: Page[], site: Site): Content {
  const pages = editions.toSorted((a, b) => compareStatuses(a.outline.meta.status, b.outline.meta.status));
  const metas = pages.map((page) => page.outline.meta);
  const versioned = metas.some((meta) => meta.version);
  const row = (page: Page): Content => {
    const { meta } = page.outline;
    const spec = site.catalog.specOf(page);
    const release = spec && site.history.get(spec)?.find(({ version }) => version.edition === page);
    const about =
      meta.description ?? (pages.length <= MAX_SUMMARIES && site.texts.get(page)?.rendered.summary);
    const [subtitle, tags] = [subtitleOf(meta), tagsOf(meta)];
    return markup`<tr data-status="${meta.status}" data-tags="${tags.join('\n')}" data-label="${labelOf(meta)}">
      <td>${meta.number}</td>
      <td>
        <a href="${site.location.href(page.url)}">${withCode(meta.name ?? meta.title)}</a>${subtitle && ` ${subtitle}`}
        ${about && markup` <small>${withCode(about)}</small>`}
        ${tags.length > 0 && markup` <small class="tags">${tags.join(' · ')}</small>`}
      </td>
      <td>${badge(meta.status)}</td>
      ${versioned && markup`<td>${meta.version}</td>`}
      <td>${release?.version.date ?? meta.date}</td>
    </tr>`;
  };
  const columns = ['number', 'title', 'status', ...(versioned ? ['version'] : []), 'date'];
  return markup`<div class="index">
    <form class="controls" role="search" aria-label="Specifications" hidden>
      <label class="grow">Filter <input type="search" name="q" placeholder="Number or words"></label>
      ${choice(
        'status',
        metas.flatMap((meta) => meta.status ?? []),
      )}
      ${choice('tag', metas.flatMap(tagsOf).sort())}
    </form>
    <div class="scroll" tabindex="0"><table>
      <thead><tr>${columns.map((name) => markup`<th data-sort="${name}">${name === 'number' ? 'No.' : capitalized(name)}</th>`)}</tr></thead>
      <tbody>${pages.map(row)}</tbody>
    </table></div>
    <output></output>
  </div>`;
}
