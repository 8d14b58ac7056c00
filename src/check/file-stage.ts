import { outlineOf, type Outline } from '../model/document.ts';
import { Page } from '../model/page.ts';
import { digest, Store } from '../source/cache.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { Stopwatch } from '../base/stopwatch.ts';
import type { Workspace } from '../source/workspace.ts';
import type { FileResult, FileSettings } from './check-file.ts';
import type { LintConfigs } from './engines/markdownlint-config.ts';
import { isEnglish } from './engines/spelling/language.ts';
import type { Profile } from './engines/spelling/profile.ts';
import type { SpellingSetup } from './engines/spelling/setup.ts';
import { Speller, type Spelling } from './engines/spelling/speller.ts';
import { checkEach } from './file-pool.ts';
import { isOn } from './presets.ts';
import { hideValues, maskSecrets, secretValues } from '../source/secrets.ts';

type Stored = Omit<FileResult, 'words'> & { spelling?: Spelling };

export interface CheckedFile extends Omit<Stored, 'outline'> {
  /** Its text has the secrets masked. */
  page: Page;
}

/** Runs the per-file stage on each file that the cache does not know. `hidden` is what no output may show. */
export async function checkFiles(
  workspace: Workspace,
  { profiles }: SpellingSetup,
  lintConfigs: LintConfigs,
  stopwatch: Stopwatch,
): Promise<{ files: CheckedFile[]; hidden: string[] }> {
  const { config, snapshot, cache } = workspace;
  // In parts, so that an edit rewrites little.
  const stores = Array.from({ length: 16 }, (_, at) => new Store<Stored>(cache, `files-${at.toString(16)}`));
  const storeOf = ({ path }: SourceFile): Store<Stored> =>
    stores[parseInt(digest(path).charAt(0), 16)] as Store<Stored>;
  const spellers = new Map<string, Speller>();
  const choiceKeys = new Map(
    [...new Set(profiles.values())].map((each) => [
      each,
      each.enabled ? digest(JSON.stringify(each.dictionaries)) : '',
    ]),
  );
  const choiceKeyOf = ({ path }: SourceFile): string => choiceKeys.get(profiles.get(path) as Profile) ?? '';
  const spellerOf = (file: SourceFile, { meta }: Outline): Speller | undefined => {
    const [profile, key] = [profiles.get(file.path), choiceKeyOf(file)];
    if (!profile?.enabled || !isOn('spelling/unknown-word', config) || !isEnglish(meta)) return undefined;
    if (!spellers.has(key)) spellers.set(key, new Speller(cache, profile.dictionaries));
    return spellers.get(key);
  };
  const checked = new Map<SourceFile, CheckedFile>();

  async function pass(files: SourceFile[], settings: FileSettings): Promise<void> {
    const settingsKey = digest(JSON.stringify(settings));
    const keys = new Map(
      files.map((file) => [
        file,
        digest(JSON.stringify([settingsKey, choiceKeyOf(file), file.path, file.refusal]) + file.text),
      ]),
    );
    const keyOf = (file: SourceFile): string => keys.get(file) ?? '';
    const fresh = files.filter((file) => !storeOf(file).get(keyOf(file)));
    const parsed = new Map<SourceFile, Outline>();
    await checkEach(fresh, settings, async (file, { words, outline, ...rest }) => {
      const spelling = await spellerOf(file, outline)?.spell(words);
      storeOf(file).set(keyOf(file), { ...rest, outline: outlineOf(outline), spelling });
      parsed.set(file, outline);
      stopwatch.progress(`check each file: ${parsed.size} of ${fresh.length}`);
    });
    for (const file of files) {
      const { outline, ...rest } = storeOf(file).get(keyOf(file)) as Stored;
      const text = hideValues(maskSecrets(file.text, rest.secrets), settings.hidden);
      checked.set(file, { ...rest, page: new Page({ ...file, text }, parsed.get(file) ?? outline) });
    }
  }

  await pass(snapshot.markdown, { config, lintConfigs, hidden: [] });
  const hidden = [
    ...new Set([...checked].flatMap(([file, { secrets }]) => secretValues(file.text, secrets))),
  ];
  // A value that its surroundings gave away in one file may stand bare in another.
  const leaking = [...checked].filter(([, { page }]) =>
    hidden.some((value) => page.source.text.includes(value)),
  );
  await pass(
    leaking.map(([file]) => file),
    { config, lintConfigs, hidden },
  );
  for (const speller of spellers.values()) speller.save();
  for (const store of stores) store.save();
  return { files: [...checked.values()], hidden };
}
