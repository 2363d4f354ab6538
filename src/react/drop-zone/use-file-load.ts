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
  /** A file was dropped, chosen or pasted, or a correction was made. */
  onLoadStart?: () => void;
  /**
   * The list can be searched. `options` holds the person's corrections, so
   * `client.load(files, options)` reads the files in the same way again.
   */
  onLoad?: (result: LoadResult, files: File[], options: ReadOptions) => void;
}

interface State {
  loading?: Attempt & { fraction?: number };
  /** The last attempt that worked. It stays through those that fail, as its list does. */
  loaded?: Attempt & { result: LoadResult };
  failure?: 'folder' | (Attempt & { error: Error });
}

export function useFileLoad(props: FileLoadOptions) {
  const [state, setState] = useState<State>({});
  const controller = useRef<AbortController>(undefined);
  const latest = useRef(props);
  useEffect(() => {
    latest.current = props;
  });
  const cancel = () => controller.current?.abort();
  useEffect(() => cancel, []);

  async function load(files: File[], options: ReadOptions = {}) {
    cancel();
    const own = (controller.current = new AbortController());
    const attempt = { files, options };
    const update = (changes: State) => {
      if (controller.current === own) setState(({ loaded }) => ({ loaded, ...changes }));
    };
    update({ loading: attempt });
    props.onLoadStart?.();
    let result: LoadResult;
    try {
      result = await props.client.load(files, {
        ...options,
        signal: own.signal,
        onProgress: ({ fraction }) => update({ loading: { ...attempt, fraction } }),
      });
    } catch (caught) {
      const error = caught as Error;
      return update(error.name === 'AbortError' ? {} : { failure: { ...attempt, error } });
    }
    update({ loaded: { ...attempt, result } });
    latest.current.onLoad?.(result, files, options);
  }

  function refuseFolder() {
    setState((before) => ({ ...before, failure: 'folder' }));
    props.onLoadStart?.();
  }

  return { ...state, load, cancel, refuseFolder };
}
