import { Repo } from '../support/repo.ts';
import { ECHO, spec } from '../support/spec.ts';

export const NEEDS_VERSION = `::error file=${ECHO},line=11,col=1,endColumn=17,title=change/needs-version::`;

const other = (body: string) => ({
  'docs/2-other.md': spec(body, { number: 2, name: 'OTHER', title: 'Other' }),
});

/** A checkout of a branch that changes a requirement, with the variables and the event file that GitHub Actions sets. */
export function runnerFor(event: 'pull_request' | 'merge_group' | 'push') {
  const upstream = new Repo().commit({
    [ECHO]: spec('A peer SHOULD wait.'),
    ...other('A host MAY leave.'),
    '.gitignore': 'node_modules\n',
  });
  upstream.git(['checkout', '--quiet', '-b', 'topic']);
  upstream.commit({ [ECHO]: spec('A peer MUST wait.') }).git(['checkout', '--quiet', 'main']);
  // What main did in the meantime is not the pull request's doing.
  upstream.commit(other('A host MUST leave.')).git(['checkout', '--quiet', '--detach']);
  upstream.git(['merge', '--quiet', '--no-edit', 'topic']);
  upstream.git(['update-ref', 'refs/pull/1/merge', 'HEAD']);

  const runner = new Repo();
  runner.git(['init', '--quiet']);
  runner.git(['remote', 'add', 'origin', upstream.root]);
  runner.git([
    'fetch',
    '--quiet',
    'origin',
    '+refs/heads/*:refs/remotes/origin/*',
    '+refs/pull/1/merge:refs/remotes/pull/1/merge',
  ]);
  runner.git(['checkout', '--quiet', '--detach', 'pull/1/merge']);
  const queued = event === 'merge_group' && {
    merge_group: { base_sha: upstream.git(['rev-parse', 'main']).trim() },
  };
  const temp = new Repo({
    'event.json': JSON.stringify({ ...queued, repository: { default_branch: 'topic' } }),
    'summary.md': 'Earlier.\n',
  });
  const variables = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm|github)_/i.test(name))),
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: temp.path('event.json'),
    GITHUB_BASE_REF: event === 'pull_request' ? 'main' : '',
    GITHUB_STEP_SUMMARY: temp.path('summary.md'),
    GITHUB_OUTPUT: temp.path('output'),
    GITHUB_WORKSPACE: runner.root,
    RUNNER_TEMP: temp.root,
  };
  return { runner, temp, variables };
}
