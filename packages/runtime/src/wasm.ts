/** `WebAssembly.Memory`, in a form that needs no DOM types in the projects that install the library. */
export interface KernelMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

const compiled = new Map<string, WebAssembly.Module>();

function decode(base64: string): Uint8Array<ArrayBuffer> {
  if (typeof Buffer === "function") return Buffer.from(base64, "base64");
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/**
 * A new instance, with its own memory, of a kernel from `generated/`. The module is compiled once a thread. `host` has
 * the functions that the kernel declares in its file host.ts.
 */
export function instantiate<Exports>(
  base64: string,
  host: Record<string, (...args: number[]) => unknown> = {},
): Exports & { readonly memory: KernelMemory } {
  const module = compiled.get(base64) ?? new WebAssembly.Module(decode(base64));
  compiled.set(base64, module);
  return new WebAssembly.Instance(module, { host }).exports as Exports & { readonly memory: KernelMemory };
}

/** Grows a memory to at least this many bytes. Views of it must be made anew afterwards. */
export function reserve(memory: KernelMemory, bytes: number): void {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / 65536));
}
