import { nextTask } from '../../document/slices';
import { InputError, LIMITS } from '../../engine';

// The platform's zlib streams carry a checksum, so a damaged link cannot unpack to another instance.

const PACKING_SLICE = 1 << 16;
/** Deflate expands at most about a thousandfold, so small slices bound how far the limit can be overshot. */
const UNPACKING_SLICE = 1 << 12;

/** Text to zlib to base64url. It pauses between slices, so a large instance does not stall the page. */
export async function pack(text: string): Promise<string> {
  const source = sliced(new TextEncoder().encode(text), PACKING_SLICE, nextTask);
  const packed = new Response(source.pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + 8192));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function unpack(packed: string): Promise<string> {
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
    const reader = sliced(bytes, UNPACKING_SLICE).pipeThrough(new DecompressionStream('deflate')).getReader();
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let [text, size] = ['', 0];
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      if (size > LIMITS.bytes) {
        await reader.cancel();
        throw new InputError(`it unpacks to more than the limit of ${LIMITS.bytes / 1e6} MB`);
      }
      text += decoder.decode(chunk.value, { stream: true });
    }
    return text + decoder.decode();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('the compressed instance is cut short or altered');
  }
}

function sliced(
  bytes: Uint8Array<ArrayBuffer>,
  size: number,
  pause?: () => Promise<void>,
): ReadableStream<BufferSource> {
  let start = 0;
  return new ReadableStream({
    async pull(controller) {
      if (start >= bytes.length) return controller.close();
      if (start > 0) await pause?.();
      controller.enqueue(bytes.subarray(start, start + size));
      start += size;
    },
  });
}
