import type { Finding } from '../../check/finding.ts';
import { markup, type Content } from '../render/markup.ts';
import { count } from '../../base/plural.ts';

const MAX_SHOWN = 100;

function panel(summary: string, items: Content): Content {
  return markup`<details class="findings" open><summary>${summary}</summary><ol>${items}</ol></details>`;
}

export function findingsPanel(path: string, findings: Finding[]): Content {
  const items = findings.slice(0, MAX_SHOWN).map(
    ({ line, column, severity, rule, message }) => markup`<li>
      <span class="badge ${severity === 'error' ? 'breaking' : 'changed'}">${severity}</span> ${message} <small>Line ${line}:${column}, ${rule}</small>
    </li>`,
  );
  return findings.length > 0 && panel(`${count(findings.length, 'finding')} in ${path}`, items);
}

export function failurePanel(message: string): Content {
  return panel('This page is out of date', markup`<li>${message}</li>`);
}
