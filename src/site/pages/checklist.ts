import { LEVELS } from '../../model/keywords.ts';
import { markup, type Content } from '../render/markup.ts';
import type { ListedRequirement } from '../render/text.ts';
import { count } from '../../base/plural.ts';

function item({ id, level, text, items }: ListedRequirement): Content {
  const list = items && markup`<ul>${items.map((each) => markup`<li>${each}</li>`)}</ul>`;
  return markup`<li data-level="${level}">
    <label><input type="checkbox" value="${id}"><span>${text}</span></label>
    <a href="#${id}" title="Show it in the text">${level}</a>${list}
  </li>`;
}

/** The requirements by section. The browser keeps the ticks under `storageKey`, which all versions share. */
export function checklist(requirements: ListedRequirement[], storageKey: string): Content {
  const byLevel = Map.groupBy(requirements, ({ level }) => level);
  const options = LEVELS.filter((level) => byLevel.has(level)).map(
    (level) => markup`<option value="${level}">${level} (${byLevel.get(level)?.length})</option>`,
  );
  const sections = [...Map.groupBy(requirements, ({ section }) => section)].map(
    ([section, all]) => markup`<div>${section && markup`<h3>${section}</h3>`}<ul>${all.map(item)}</ul></div>`,
  );
  return markup`<details class="checklist" data-key="${storageKey}">
    <summary>${count(requirements.length, 'requirement')} to tick off</summary>
    <form class="controls" hidden>
      <label>Level <select><option value="">All</option>${options}</select></label>
      <output></output>
      <button type="button">Clear ticks</button>
    </form>
    ${sections}
  </details>`;
}
