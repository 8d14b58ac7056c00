import { create, fromHome } from './page.ts';

interface Listed {
  number: string;
  name: string | null;
  title: string;
  url: string;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}{4,}/gu) ?? [];

/** Offers the specs whose number, or else whose words, the missing address holds. */
export async function guessAddress(box: HTMLElement): Promise<void> {
  const { specs }: { specs: Listed[] } = await (await fetch(fromHome('specs.json'))).json();
  const path = location.pathname.slice(fromHome('').length);
  const number = Number(/\d+/.exec(path)?.[0]);
  const wanted = wordsOf(path).filter((word) => !/^(specs?|docs|html|draft|stable)$/.test(word));
  const score = (spec: Listed): number =>
    10 * Number(Number(spec.number) === number) +
    wanted.filter((word) => wordsOf(`${spec.name} ${spec.title}`).includes(word)).length;
  const found = specs.filter(score).sort((a, b) => score(b) - score(a));
  for (const { number, name, title, url } of found.slice(0, 5))
    box
      .querySelector('ul')
      ?.append(create('li', {}, create('a', { href: url }, `${number}/${name ?? title}`)));
  box.hidden = found.length === 0;
}
