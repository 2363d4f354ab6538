import { useEffect, useRef, useState, type RefObject } from 'react';

const FIELDS = 'form, input, textarea, select, [role=combobox], [role=listbox], .incipit';

interface Receivers {
  files(files: File[]): void;
  text(text: string): void;
  folder(): void;
}

/** Takes drops and pastes on the zone, or on the whole page. Returns whether a file is over it. */
export function useDropAndPaste(
  zone: RefObject<HTMLElement | null>,
  isGlobal: boolean,
  receivers: Receivers,
): boolean {
  const [isDragging, setDragging] = useState(false);
  const latest = useRef(receivers);
  useEffect(() => {
    latest.current = receivers;
  });

  useEffect(() => {
    const element = zone.current!;
    const target = isGlobal ? element.ownerDocument.documentElement : element;
    const listening = new AbortController();
    const { signal } = listening;
    // Each element that the pointer crosses is entered before the last is left.
    let depth = 0;
    const onFileDrag = (type: `drag${'enter' | 'over' | 'leave'}` | 'drop', step: number) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        depth = Math.max(0, depth + step);
        setDragging(depth > 0);
        // Another drop target on the page has taken it.
        if (event.defaultPrevented) return;
        event.preventDefault();
        if (type === 'drop') receiveDrop(event.dataTransfer, latest.current);
      };
      target.addEventListener(type, listener, { signal });
    };
    onFileDrag('dragenter', 1);
    onFileDrag('dragover', 0);
    onFileDrag('dragleave', -1);
    onFileDrag('drop', -Infinity);

    const onPaste = (event: ClipboardEvent) => {
      if (event.defaultPrevented || isMeantForAField(event, element)) return;
      if (event.clipboardData && receivePaste(event.clipboardData, latest.current)) {
        event.preventDefault();
      }
    };
    target.addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, [zone, isGlobal]);

  return isDragging;
}

/** Where the focus is on a button or a chip, a browser may send the paste to the body. */
function isMeantForAField(event: ClipboardEvent, zone: HTMLElement): boolean {
  const path = event.composedPath() as HTMLElement[];
  const focused = zone.ownerDocument.activeElement;
  if (path.includes(zone) || zone.contains(focused)) return false;
  const isInField = (node: HTMLElement) => node.isContentEditable || node.matches?.(FIELDS);
  return Boolean(focused?.closest(FIELDS)) || path.some(isInField);
}

function receiveDrop({ items, files }: DataTransfer, receivers: Receivers): void {
  if ([...items].some((item) => item.webkitGetAsEntry?.()?.isDirectory)) receivers.folder();
  else if (files.length > 0) receivers.files([...files]);
}

function receivePaste(clipboard: DataTransfer, receivers: Receivers): boolean {
  // Beside the text of copied cells, spreadsheets put a picture of them.
  const files = [...clipboard.files].filter((file) => !file.type.startsWith('image/'));
  const text = clipboard.getData('text/plain');
  if (files.length > 0) receivers.files(files);
  else if (text.trim()) receivers.text(text);
  else return false;
  return true;
}
