import { findCheckout } from '../source/git.ts';
import { UserError } from '../base/user-error.ts';
import {
  openWorkspace,
  requireMarkdown,
  type Workspace,
  type WorkspaceOptions,
} from '../source/workspace.ts';
import { SiteLocation } from './location.ts';

export interface OpenOptions extends WorkspaceOptions {
  /** Where the site is published: origin and base path. By default, what the config says. */
  site?: string;
  /** Whether to publish older versions from git; by default, yes. */
  history?: boolean;
}

export interface OpenedSite {
  workspace: Workspace;
  location: SiteLocation;
  history: boolean;
  /** Why older versions are absent, though they were asked for. */
  note?: string;
}

/** Reads the repository, and refuses one whose site would silently lack versions. */
export async function openSite({ site, history = true, ...where }: OpenOptions): Promise<OpenedSite> {
  const opened = await openWorkspace(where);
  requireMarkdown(opened);
  const location = new SiteLocation(site ?? opened.config.site);
  // Links under the configured address stay the site's own in a preview that is published elsewhere.
  const workspace = { ...opened, config: { ...opened.config, site: opened.config.site ?? site } };
  const checkout = history ? findCheckout(workspace.root) : undefined;
  if (checkout && 'absent' in checkout)
    return { workspace, location, history: false, note: `Older versions are absent: ${checkout.absent}.` };
  if (checkout?.shallow) {
    throw new UserError(
      'This clone is shallow, so older versions would be missing from the site. Run `git fetch --unshallow`, ' +
        'or check it out with `fetch-depth: 0` in GitHub Actions. To go on without them, add --no-history.',
    );
  }
  return { workspace, location, history };
}
