import { lstatSync, mkdirSync, readFileSync, unlinkSync, writeFileSync, type BigIntStats } from 'node:fs';
import { join } from 'node:path';

/** Ends every file that is written here. A later build into a folder that was not emptied knows them by it. */
const SIGNATURE = '\n<!-- Prerendered by Espalier -->\n';

/** The output folder. It follows no symbolic link, and replaces no file but the template and pages of earlier builds. */
export class Output {
  readonly #folder: string;
  readonly #publicFolder: string;
  /** By inode, as on macOS and Windows two spellings may name one file. */
  readonly #owners = new Map<bigint, string>();

  /** `publicFolder` is empty if the build copies none. */
  constructor(folder: string, publicFolder: string) {
    this.#folder = folder;
    this.#publicFolder = publicFolder;
  }

  /** Whether the file is there, and is not prerendering's to replace. */
  hasAsset(file: string): boolean {
    const stats = statsOf(join(this.#folder, file));
    return stats !== undefined && !stats.isDirectory() && !this.#owners.has(stats.ino) && !this.#isReplaceable(file);
  }

  /** Whether the file is an asset, or has been written by this build. */
  has(file: string): boolean {
    const stats = statsOf(join(this.#folder, file));
    return stats !== undefined && (this.#owners.has(stats.ino) || this.hasAsset(file));
  }

  /** `file` has passed `fileFor`. `owner` names its page in errors. */
  write(file: string, text: string, owner: string): void {
    const names = file.split('/');
    for (let count = 1; count < names.length; count++) this.#makeFolder(names.slice(0, count).join('/'));

    const target = join(this.#folder, file);
    const stats = statsOf(target);
    if (stats) {
      const earlier = this.#owners.get(stats.ino);
      if (earlier) throw new Error(`Its file, ${file}, is also that of ${earlier}.`);
      if (!this.#isReplaceable(file)) throw new Error(`It would overwrite ${file}, which is ${kindOf(stats)}.`);
      unlinkSync(target);
    }
    writeFileSync(target, text + SIGNATURE, { flag: 'wx' });
    this.#owners.set(statsOf(target)!.ino, owner);
  }

  #makeFolder(name: string): void {
    const folder = join(this.#folder, name);
    const stats = statsOf(folder);
    if (!stats) mkdirSync(folder);
    else if (!stats.isDirectory()) throw new Error(`It needs the folder ${name}, but that is ${kindOf(stats)}.`);
  }

  #isReplaceable(file: string): boolean {
    const target = join(this.#folder, file);
    if (!statsOf(target)?.isFile()) return false;
    if (file === 'index.html') return true;
    if (this.#publicFolder && statsOf(join(this.#publicFolder, file))) return false;
    return /\.(?:html|xml)$/.test(file) && readFileSync(target, 'utf8').endsWith(SIGNATURE);
  }
}

function statsOf(path: string): BigIntStats | undefined {
  try {
    return lstatSync(path, { bigint: true });
  } catch {
    // It is not there, or cannot be. If it is only unreadable, writing to it fails and says so.
    return undefined;
  }
}

function kindOf(stats: BigIntStats): string {
  if (stats.isSymbolicLink()) return 'a symbolic link';
  return stats.isDirectory() ? 'a folder' : 'another file of the site';
}
