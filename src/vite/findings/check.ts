// What `espalier check` finds, for a process that asks again and again.

import { realpathSync } from 'node:fs';
import { openProject, type Project } from '../../cli/app/open.js';
import { readApp } from '../../cli/app/read-app.js';
import { withTableDoubts } from '../../cli/app/table-doubts.js';
import { reportsOf } from '../../cli/check-app.js';
import { applySettings, readSettings } from '../../cli/check/settings.js';
import type { Report } from '../../cli/findings.js';
import { angularVersionOf, findApps } from '../../cli/project/apps.js';
import { Configs } from '../../cli/project/files.js';
import { Resolver } from '../../cli/project/resolver.js';
import { Sources } from '../../cli/source/sources.js';
import { UsageError } from '../../cli/usage-error.js';
import { KeptLinks } from './kept-links.js';

export interface CheckResult {
  /** Their files are relative to the folder that was checked. */
  readonly reports: readonly Report[];
  /** Why nothing was checked. */
  readonly errorMessage?: string;
}

export function createCheck(folder: string): () => CheckResult {
  const links = new KeptLinks();
  let sources: Sources | undefined;

  function open(): Project {
    const base = realpathSync(folder);
    const configs = new Configs();
    const [app, ...others] = findApps(base, configs);
    if (!app || others.length) return openProject(base);
    sources = new Sources(base, new Resolver(app, configs), sources);
    const read = readApp(app, sources);
    // The command has the words for an app that it cannot read.
    if (!read || configs.faults.size) return openProject(base);
    return withTableDoubts({ ...read, base, configs, angularVersion: angularVersionOf(app) });
  }

  return () => {
    try {
      const project = open();
      const settings = readSettings(project);
      const found = reportsOf(project, links.check(project, settings.scope), settings.scope);
      return { reports: applySettings(found, project, settings).reports };
    } catch (error) {
      const errorMessage = error instanceof UsageError ? [error.message, ...error.details].join('\n  ') : String(error);
      return { reports: [], errorMessage };
    }
  };
}
