import { markup, type Content } from '../render/markup.ts';
import { editorsOf, fullTitleOf } from '../content/names.ts';
import { dateOf, type SpecPage } from '../content/spec-pages.ts';

const SPELLED: Record<string, string> = { '\\': '\\textbackslash{}', '~': '\\~{}', '^': '\\^{}' };

function forTex(text: string): string {
  return text.replace(/[\\~^{}&%$#_]/g, (sign) => SPELLED[sign] ?? `\\${sign}`);
}

/** A reference to this exact version, in words and as BibTeX. */
export function citation(shown: SpecPage): Content {
  const { site, spec, text, release } = shown;
  const { meta } = text.published.outline;
  const [editors, title, date] = [editorsOf(meta), fullTitleOf(meta), dateOf(shown)];
  const url = site.location.absolute(release?.version.url ?? shown.url);
  const words = [
    editors.join(', '),
    `“${title}”`,
    meta.version && `version ${meta.version}`,
    site.title,
    date,
  ];
  const fields = {
    author: editors.map((editor) => `{${forTex(editor)}}`).join(' and '),
    title: `{${forTex(title)}}`,
    version: meta.version && forTex(meta.version),
    howpublished: forTex(site.title),
    year: date?.slice(0, 4),
    url,
  };
  const lines = Object.entries(fields).flatMap(([key, value]) => (value ? `  ${key} = {${value}},\n` : []));
  const bibtex = `@misc{${['spec', spec.number, meta.version].filter(Boolean).join('-')},\n${lines.join('')}}`;
  return markup`<p class="citation">${words.filter(Boolean).join(', ')}. <a href="${url}">${url}</a></p>
    <details><summary>BibTeX</summary><div class="code"><pre tabindex="0"><code>${bibtex}</code></pre></div></details>`;
}
