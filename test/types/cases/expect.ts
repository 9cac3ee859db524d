type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Mutable<T> = T extends Date | readonly unknown[] ? T : { -readonly [Key in keyof T]: T[Key] };

/** `typeOf(value).is<T>()` compiles only if the value has exactly the type T, `readonly` on its keys aside. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Equal<Mutable<Actual>, Mutable<Expected>> extends true ? [] : [actual: Actual]): void;
};
