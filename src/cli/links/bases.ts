// Finds the URL that a component's relative links start from. They are judged only if that URL is certain.

import type { Class } from 'oxc-parser';
import { UNKNOWN_SEGMENT, type ListedRoute } from '../../analysis/index.js';
import { encodeSegment } from '../../url/encoding.js';
import type { Project } from '../app/open.js';
import { decoratorArgument } from '../evaluate/classes.js';
import { peek } from '../evaluate/in-place.js';
import { getMember } from '../evaluate/members.js';
import { ClassStub, ClassValue } from '../evaluate/objects.js';
import { templateFilesOf } from './templates.js';

/** A tag, a base class, or a component that is opened as a dialog or the like. */
const USE = /(?:<(?=[a-z])|\bextends\s+|\.(?:open|createComponent)\s*(?:<[^(]*>)?\(\s*)([\w-]+)/g;

export class Bases {
  readonly #project: Project;
  readonly #known = new Map<Class, string[][] | undefined>();
  #uses: Set<string> | undefined;

  constructor(project: Project) {
    this.#project = project;
  }

  /** The segments of each route that shows the component. Nothing if it may be shown anywhere else. */
  of(component: Class): string[][] | undefined {
    if (!this.#known.has(component)) {
      this.#known.set(component, this.#find(component));
    }
    return this.#known.get(component);
  }

  #find(component: Class): string[][] | undefined {
    const { analysis, components, root } = this.#project;
    const uses = [
      ...(root.shells ?? []).map((view) => ({ view, route: undefined })),
      ...analysis.routes.map((route) => ({ view: components.get(analysis.entryOf(route.id)), route })),
    ].flatMap(({ view, route }) => {
      // Only a class of the right name is worth loading.
      const loaded = view instanceof ClassStub && view.name === component.id?.name ? view.load() : view;
      return loaded instanceof ClassValue && loaded.node === component ? { loaded, route } : [];
    });
    const bases = uses.map(({ route }) => (route ? this.#segmentsOf(route) : []));
    return uses[0] && bases.every((base) => base !== undefined) && !this.#isUsedElsewhere(uses[0].loaded)
      ? bases
      : undefined;
  }

  #segmentsOf(route: ListedRoute): string[] | undefined {
    const { routes } = this.#project.analysis;
    for (let step: ListedRoute | undefined = route; step; step = routes[step.parent ?? -1]) {
      if (step.outlet !== 'primary' || /[<?*+({\\]/.test(step.ownPath)) {
        return undefined;
      }
    }
    // Before Angular 15, `..` could count an empty path as a segment.
    if (!route.ownPath && this.#project.angularVersion < 15) {
      return undefined;
    }
    const parts = route.path.split('/').filter(Boolean);
    return parts.map((part) => (part.startsWith(':') ? UNKNOWN_SEGMENT : encodeSegment(part)));
  }

  #isUsedElsewhere({ node, scope, name = '', site }: ClassValue): boolean {
    const { files, evaluator } = this.#project;
    this.#uses ??= new Set(
      [...files]
        .flatMap((file) => [file, ...templateFilesOf(file, evaluator.sources)])
        .flatMap(({ text }) => Array.from(text.matchAll(USE), ([, used]) => used!)),
    );
    const metadata = decoratorArgument(node, scope, 'Component');
    const selector = metadata && getMember(peek(metadata, scope), 'selector', site);
    if (!metadata || (selector !== undefined && !(typeof selector === 'string' && /^[\w-]+$/.test(selector)))) {
      return true;
    }
    return this.#uses.has(selector ?? name) || this.#uses.has(name);
  }
}
