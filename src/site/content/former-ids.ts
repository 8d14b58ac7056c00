import type { Site } from '../site.ts';
import type { Text } from './texts.ts';

/** Gives the texts of today, and each version, the ids that their requirements had before editorial changes. */
export async function addFormerIds(
  { catalog, texts, history }: Site,
  cache: string | undefined,
): Promise<void> {
  if (!catalog.timeline.history) return;
  const { RequirementTrail } = await import('../../compare/former-ids.ts');
  const trail = new RequirementTrail(catalog, cache);
  const add = (text: Text, blob?: string): void => {
    const { path, source } = text.published;
    if (text.rendered.requirements.length > 0) text.formerIds = trail.formerIdsIn({ path, source, blob });
  };
  trail.prefetch(
    [...texts].flatMap(([{ path }, { rendered }]) => (rendered.requirements.length > 0 ? path : [])),
  );
  for (const text of texts.values()) add(text);
  for (const [spec, { entries }] of history) {
    for (const { url, blob } of catalog.versionsOf(spec)) {
      const text = blob && entries.find((entry) => entry.url === url)?.text;
      if (text) add(text, blob);
    }
  }
  trail.save();
}
