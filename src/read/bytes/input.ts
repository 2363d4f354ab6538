/** A `File` fits. `stream` is called once, and `size` is only a hint. */
export interface Input {
  name: string;
  size?: number;
  /** What a server declared. It is used only for text that shows itself not to be Unicode. */
  charset?: string;
  stream(): ReadableStream<Uint8Array>;
}

export function blobInput(blob: Blob & { name?: string }): Input {
  return {
    name: blob.name ?? '',
    size: blob.size,
    stream: () => blob.stream?.() ?? readWhole(blob),
  };
}

/** For jsdom, whose `Blob` has no `stream`. */
function readWhole(blob: Blob): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      const reader = new FileReader();
      reader.onerror = () => controller.error(reader.error);
      reader.onload = () => {
        controller.enqueue(new Uint8Array(reader.result as ArrayBuffer));
        controller.close();
      };
      reader.readAsArrayBuffer(blob);
    },
  });
}
