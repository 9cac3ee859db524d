// Where a component's relative links start. They are judged only if that is certain.

import type { Class } from 'oxc-parser';
import { UNKNOWN_SEGMENT, type ListedRoute } from '../../analysis/index.js';
import { encodeSegment } from '../../url/encoding.js';
import type { Project } from '../app/open.js';
import { decoratorArgument } from '../evaluate/classes.js';
import { getMember } from '../evaluate/members.js';
import { peek } from '../evaluate/in-place.js';
import type { ClassValue } from '../evaluate/objects.js';
import { asConfig, asText, findUp } from '../project/files.js';
import { templateFilesOf } from './in-templates.js';

export class Bases {
  readonly #project: Project;
  readonly #known = new Map<Class, string[][] | undefined>();
  #allText: string | undefined;

  constructor(project: Project) {
    this.#project = project;
  }

  /** The segments of each route that shows the component. Nothing if it may be shown anywhere else. */
  of(component: Class): string[][] | undefined {
    if (!this.#known.has(component)) this.#known.set(component, this.#find(component));
    return this.#known.get(component);
  }

  #find(component: Class): string[][] | undefined {
    const { analysis, components } = this.#project;
    const shownBy = ({ id }: ListedRoute): ClassValue | undefined => components.get(analysis.entryOf(id));
    const routes = analysis.routes.filter((route) => shownBy(route)?.node === component);
    const bases = routes.map((route) => this.#segmentsOf(route));
    const isSure =
      routes[0] && bases.every((base) => base !== undefined) && !this.#isUsedElsewhere(shownBy(routes[0])!);
    return isSure ? (bases as string[][]) : undefined;
  }

  #segmentsOf(route: ListedRoute): string[] | undefined {
    const { routes } = this.#project.analysis;
    for (let step: ListedRoute | undefined = route; step; step = routes[step.parent ?? -1]) {
      if (step.outlet !== 'primary' || /[<?*+({]/.test(step.ownPath)) return undefined;
    }
    if (!route.ownPath && this.#hasLegacyLinks()) return undefined;
    const parts = route.path.split('/').filter(Boolean);
    return parts.map((part) => (part.startsWith(':') ? UNKNOWN_SEGMENT : encodeSegment(part)));
  }

  /** Before Angular 15, `..` could count an empty path as a segment. */
  #hasLegacyLinks(): boolean {
    const { app, configs } = this.#project;
    const { dependencies } = configs.read(findUp(app.folder, ['package.json']) ?? '');
    return Number(/\d+/.exec(asText(asConfig(dependencies)['@angular/core']) ?? '')?.[0]) < 15;
  }

  /** By its selector in a template, as a base class, or as a dialog or the like. */
  #isUsedElsewhere({ node, scope, name = '', site }: ClassValue): boolean {
    const { files, evaluator } = this.#project;
    this.#allText ??= [...files]
      .flatMap((file) => [file, ...templateFilesOf(file, evaluator)])
      .map(({ text }) => text)
      .join('\n');
    const metadata = decoratorArgument(node, scope, 'Component');
    const selector = metadata && getMember(peek(metadata, scope), 'selector', site);
    if (!metadata || (selector !== undefined && !(typeof selector === 'string' && /^[\w-]+$/.test(selector))))
      return true;
    const uses = [
      `<${selector}[\\s/>]`,
      `extends\\s+${name}\\b`,
      `\\.(?:open|createComponent)\\s*(?:<[^(]*>)?\\(\\s*${name}\\b`,
    ];
    return new RegExp(uses.join('|')).test(this.#allText);
  }
}
