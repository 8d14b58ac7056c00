import { fixWorkspace } from '../../src/edit/fix/fix.ts';
import { bumpSpec } from '../../src/edit/spec/bump.ts';
import { createSpec } from '../../src/edit/spec/new.ts';
import type { Part } from '../../src/edit/spec/next-version.ts';
import { promoteSpec } from '../../src/edit/spec/promote.ts';
import { openWorkspace } from '../../src/source/workspace.ts';
import type { Repo } from './repo.ts';

// The editing commands, run in this process.

export const STRICT = { 'specshelf.config.json': '{ "preset": "strict" }' };

export const open = (repo: Repo) => openWorkspace({ root: repo.root, cache: false });

export const create = async (repo: Repo, title: string, name?: string, id?: string) =>
  createSpec(await open(repo), title, { name, id });

export const bump = async (repo: Repo, spec = '1', part: Part = 'minor', message = 'Adds a limit.') =>
  bumpSpec(await open(repo), spec, part, message);

export const promote = async (repo: Repo, spec = '1', to?: string) => promoteSpec(await open(repo), spec, to);

export const fix = async (repo: Repo, options = {}) => fixWorkspace(await open(repo), options);
