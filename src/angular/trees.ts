// The two routers' URL trees have the same shape, but each router knows its own by `instanceof`.

import * as ng from '@angular/router';
import { UrlSegment, UrlSegmentGroup, UrlTree } from '../url/tree.js';
import { combineQuery } from '../url/values.js';

export function toAngularTree({ root, queryParams, fragment }: UrlTree): ng.UrlTree {
  return new ng.UrlTree(toAngularGroup(root), { ...queryParams }, fragment);
}

export function toAngularGroup({ segments, children }: UrlSegmentGroup): ng.UrlSegmentGroup {
  return new ng.UrlSegmentGroup(
    segments.map(({ path, parameters }) => new ng.UrlSegment(path, { ...parameters })),
    mapValues(children, toAngularGroup),
  );
}

export function fromAngularTree({ root, queryParams, fragment }: ng.UrlTree): UrlTree {
  return new UrlTree(fromAngularGroup(root), combineQuery({}, queryParams, 'replace'), fragment);
}

export function fromAngularGroup({ segments, children }: ng.UrlSegmentGroup): UrlSegmentGroup {
  return new UrlSegmentGroup(
    segments.map(({ path, parameters }) => new UrlSegment(path, parameters)),
    mapValues(children, fromAngularGroup),
  );
}

function mapValues<From, To>(record: Readonly<Record<string, From>>, convert: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
}
