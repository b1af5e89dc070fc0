let nowhere: MessagePort | undefined;

/**
 * Frees a large buffer at once, and so empties every view of its memory. Left to itself, V8
 * collects the whole heap for each 64 MB of dead buffers. Node.js 20 lacks `ArrayBuffer.transfer`,
 * but memory that is handed to a closed port is dropped likewise.
 */
export function releaseBytes({ buffer, length }: Buffer): void {
  // A small buffer may share its memory with others.
  if (length < Buffer.poolSize) return;
  if (!nowhere) (nowhere = new MessageChannel().port1).close();
  nowhere.postMessage(null, [buffer as ArrayBuffer]);
}
