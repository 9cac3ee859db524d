export interface Item {
  id: number;
  name: string;
  price: number;
  tags: string[];
}

export declare function listItems(query?: unknown): Promise<Item[]>;
export declare function getItem(id: unknown): Promise<Item>;
export declare function rename(id: number, name: string): void;
