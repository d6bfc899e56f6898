// A model and its data, compressed into the part of a link that never reaches a server.

export interface Texts {
  model: string;
  data: string;
}

export async function toFragment(texts: Texts): Promise<string> {
  const packed = new Blob([JSON.stringify(texts)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  return `#${
    btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")).replaceAll("+", "-").replaceAll("/", "_")
  }`;
}

/** Gives nothing for a link that is damaged. */
export async function fromFragment(fragment: string): Promise<Texts | undefined> {
  try {
    const binary = atob(fragment.slice(1).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
    const { model, data } = await new Response(packed.pipeThrough(new DecompressionStream("deflate"))).json();
    return typeof model === "string" && typeof data === "string" ? { model, data } : undefined;
  } catch {
    return undefined;
  }
}
