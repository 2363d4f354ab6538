import { useEffect, useRef, useState } from 'react';
import type { ReadOptions } from '../../read/types.js';
import type { Client, LoadResult } from '../../client/types.js';

export interface Attempt {
  files: File[];
  options: ReadOptions;
}

export interface FileLoadOptions {
  /** Where the list is loaded. Give the same client to a field, as `source`. */
  client: Pick<Client, 'load'>;
  /**
   * What `onLoad` gave on an earlier visit. It is loaded with its report, unless the person has
   * loaded other files. It may be given late, and is read once.
   */
  restore?: {
    /** The files that were loaded. */
    files: File[];
    /** The person's corrections. */
    options?: ReadOptions;
  };
  /** A file was dropped, chosen or pasted, or a correction was made. */
  onLoadStart?: () => void;
  /**
   * The list can be searched. `options` holds the person's corrections, so
   * `client.load(files, options)` reads the files in the same way again.
   */
  onLoad?: (result: LoadResult, files: File[], options: ReadOptions) => void;
}

interface State {
  loading?: Attempt & { isRestore: boolean; fraction?: number };
  /** The last attempt that worked. It stays through those that fail, as its list does. */
  loaded?: Attempt & { result: LoadResult };
  failure?: 'folder' | (Attempt & { error: Error });
}

export function useFileLoad(props: FileLoadOptions) {
  const [state, setState] = useState<State>({});
  const [isRestoreOver, setRestoreOver] = useState(false);
  const controller = useRef<AbortController>(undefined);
  const latest = useRef(props);
  useEffect(() => {
    latest.current = props;
  });
  useEffect(() => () => controller.current?.abort(), []);

  async function read(attempt: Attempt, isRestore = false) {
    controller.current?.abort();
    const own = (controller.current = new AbortController());
    const update = (changes: State) => {
      if (controller.current === own) setState((before) => ({ ...before, ...changes }));
    };
    const { files, options } = attempt;
    update({ loading: { ...attempt, isRestore } });
    let result: LoadResult;
    try {
      result = await latest.current.client.load(files, {
        ...options,
        signal: own.signal,
        onProgress: ({ fraction }) => update({ loading: { ...attempt, isRestore, fraction } }),
      });
    } catch (caught) {
      const error = caught as Error;
      if (error.name !== 'AbortError') update({ failure: { ...attempt, error } });
      if (isRestore && !own.signal.aborted) setRestoreOver(true);
      return update({ loading: undefined });
    }
    update({ loading: undefined, loaded: { ...attempt, result } });
    latest.current.onLoad?.(result, files, options);
  }

  // A restore that another file interrupted starts again if that file is refused.
  const isRestoreDue = !isRestoreOver && !state.loading && !state.loaded;
  const restore = isRestoreDue ? props.restore : undefined;
  useEffect(() => {
    if (restore) void read({ files: restore.files, options: restore.options ?? {} }, true);
  }, [restore]);

  function load(files: File[], options: ReadOptions = {}) {
    setState((before) => ({ ...before, failure: undefined }));
    props.onLoadStart?.();
    return read({ files, options });
  }

  function cancel() {
    if (state.loading?.isRestore) setRestoreOver(true);
    controller.current?.abort();
  }

  function refuseFolder() {
    setState((before) => ({ ...before, failure: 'folder' }));
    props.onLoadStart?.();
  }

  return { ...state, load, cancel, refuseFolder };
}
