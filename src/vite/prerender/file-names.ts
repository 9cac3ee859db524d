import { decode } from '../../url/encoding.js';

const MAX_NAME_BYTES = 255;
/** macOS allows 1,024 for a whole path, which also holds the output folder. */
const MAX_PATH_BYTES = 768;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i;

/** A path that no file can stand for. */
export class FileNameError extends Error {}

/**
 * The file that a plain server sends for a path, from the output folder and with forward slashes. Like such a server,
 * it decodes each segment once. It throws unless each of them is then an ordinary name.
 */
export function fileFor(path: string, platform = process.platform): string {
  const names = path.split('/').filter(Boolean).map(decode);
  for (const name of names) {
    const fault = faultOf(name, platform);
    if (fault) throw new FileNameError(`${JSON.stringify(name)} cannot be the name of a file, as ${fault}.`);
  }
  const file = (names.at(-1)?.endsWith('.html') ? names : [...names, 'index.html']).join('/');
  if (Buffer.byteLength(file) > MAX_PATH_BYTES) {
    throw new FileNameError(
      `The path of its file is longer than ${MAX_PATH_BYTES} bytes. Does a relative link make it grow on every page?`,
    );
  }
  return file;
}

function faultOf(name: string, platform: string): string | undefined {
  if (/^[. ]+$/.test(name)) return 'it has only dots or spaces';
  if (/[/\\]/.test(name)) return 'it holds a slash or a backslash';
  if (/[\p{Cc}\p{Cs}]/u.test(name)) return 'it holds a control character or half of a character';
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) return `it is longer than ${MAX_NAME_BYTES} bytes`;
  if (WINDOWS_DEVICE.test(name)) return 'Windows reserves it for a device';
  if (platform === 'win32' && /[<>:"|?*]|[. ]$/.test(name)) return 'Windows does not allow it';
  return undefined;
}
