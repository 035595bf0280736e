// `--watch`: runs the generator again when something changes in a folder that it has read.

import { watch as watchFolder, type FSWatcher } from 'node:fs';
import { resolve } from 'node:path';

/** An editor saves a file in several steps, and a checkout changes many. */
const QUIET_MS = 100;

/** `isNews` is true of the first run and of the one after a failure, which are worth a word even if nothing changed. */
type Run = (onRead: (folder: string) => void, isNews: boolean) => void;

/** A failure is reported, and leaves the last good output. It never ends. */
export function watch(out: string, fail: (error: unknown) => void, run: Run): Promise<never> {
  let watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  let lastFailure: string | undefined = '';

  function again(): void {
    // A folder may have been replaced, and its watcher would then be on the old one. The new watchers start before the
    // old ones end, so no change is missed.
    const earlier = watchers;
    watchers = new Map();
    try {
      run(onRead, lastFailure !== undefined);
      lastFailure = undefined;
    } catch (error) {
      if (String(error) !== lastFailure) fail(error);
      lastFailure = String(error);
    }
    for (const each of earlier.values()) each.close();
  }

  function onRead(folder: string): void {
    const onChange = (_: unknown, name: string | null): void => {
      if (name && (name === '__pycache__' || resolve(folder, name) === resolve(out))) return;
      clearTimeout(timer);
      timer = setTimeout(again, QUIET_MS);
    };
    if (!watchers.has(folder))
      watchers.set(
        folder,
        watchFolder(folder, onChange).on('error', () => onChange('', null)),
      );
  }

  again();
  // With only the standard library there is no folder to watch, and nothing else would keep the process.
  return new Promise(() => void setInterval(() => {}, 2 ** 30));
}
