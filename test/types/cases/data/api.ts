export interface Item {
  id: number;
  name: string;
}

export declare const api: {
  items(page: number | undefined, signal: AbortSignal): Promise<Item[]>;
  item(id: number): Promise<Item>;
  find(text: unknown, signal?: AbortSignal): Promise<Item[]>;
  tips(about?: string): Promise<string[]>;
};
