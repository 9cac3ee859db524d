/** Makes editors and error messages show the properties, and not the types that they were built from. */
export type Plain<T> = { readonly [Key in keyof T]: T[Key] } & {};

export type Override<Base, Over> = keyof Over extends never ? Base : Omit<Base, keyof Over> & Over;

/** The keys of every member of a union. */
export type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;

/** What `Key` holds in those members of a union that have it. */
export type ValueInAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** One object type for a union of them. A key that some members lack is optional. */
export type Merge<Union> = Plain<
  Pick<Union, keyof Union> & { [Key in Exclude<KeyOfAny<Union>, keyof Union>]?: ValueInAny<Union, Key> }
>;

/** The type of a property that may be missing or optional. Never, if it is missing. */
export type Property<T, Key extends string> = Key extends keyof T ? NonNullable<T[Key]> : never;
