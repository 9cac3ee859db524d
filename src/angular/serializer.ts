import { inject, InjectionToken, makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { DefaultUrlSerializer, UrlSegment, UrlSerializer, type UrlTree } from '@angular/router';
import { parseUrl } from '../url/parse.js';
import { toAngularTree } from './trees.js';

/** A serializer that forgives and does more. It wins wherever `provideForgivingUrls` stands in the list. */
export const EXTENDED_SERIALIZER = /* @__PURE__ */ new InjectionToken<UrlSerializer>('espalier serializer');

/** Reads URLs as people paste them: parentheses, a stray `%` and doubled or trailing slashes lose nothing. */
export function provideForgivingUrls(): EnvironmentProviders {
  const useFactory = (): UrlSerializer =>
    inject(EXTENDED_SERIALIZER, { optional: true }) ?? new ForgivingUrlSerializer();
  return makeEnvironmentProviders([{ provide: UrlSerializer, useFactory }]);
}

const RELATIVE_WITH_TRAILING_SLASH = /^[^/?#][^?#]*\/(?:[?#]|$)/;

export class ForgivingUrlSerializer extends DefaultUrlSerializer {
  override parse(url: string): UrlTree {
    const tree = toAngularTree(parseUrl(url));
    // Angular reads `redirectTo` with the serializer too, and there 'users/' asks for an empty param.
    const path = tree.root.children['primary'];
    if (path && !path.hasChildren() && RELATIVE_WITH_TRAILING_SLASH.test(url))
      path.segments.push(new UrlSegment('', {}));
    return tree;
  }
}
