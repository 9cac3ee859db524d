// Tells a misspelled route key from one of the app's own, such as `label`, or one of Angular's, such as `providers`.

import type { Route } from '../route.js';

/** Those of the keys that no route has, but that are close to one that it may have. */
export type Misspelled<Key> = Key extends keyof Route ? never : [Meant<Key>] extends [never] ? never : Key & string;

/** The route key that is one slip away, or else a long one that is two away. Case does not count. */
export type Meant<Key> = Key extends keyof Route
  ? Key
  : Key extends string
    ? [Within<Key, keyof Route, [1]>] extends [never]
      ? Within<Key, Exclude<keyof Route, 'path' | 'data' | 'title' | 'outlet'>, [1, 1]>
      : Within<Key, keyof Route, [1]>
    : never;

type Within<Key extends string, Known, Slips> = Known extends string
  ? true extends IsClose<Lowercase<Key>, Lowercase<Known>, Slips>
    ? Known
    : never
  : never;

/** A slip is a letter too many, too few or wrong, or two that are swapped. `Slips` has an item for each one allowed. */
type IsClose<A, B, Slips> = A extends B
  ? true
  : Head<A> extends Head<B>
    ? IsClose<Tail<A>, Tail<B>, Slips>
    : Slips extends [unknown, ...infer Left]
      ? | IsClose<Tail<A>, B, Left>
        | IsClose<A, Tail<B>, Left>
        | IsClose<Tail<A>, Tail<B>, Left>
        | IsClose<`${Head<Tail<A>>}${Head<A>}${Tail<Tail<A>>}`, B, Left>
      : false;

type Head<Text> = Text extends `${infer First}${string}` ? First : '';
type Tail<Text> = Text extends `${string}${infer Rest}` ? Rest : '';
