import { expect } from 'vitest';

/** Each image exists, is described in words and has colours for both themes. Returns how many there are. */
export async function expectSoundFigures(markdown: string, read: (name: string) => Promise<string>) {
  const images = [...markdown.matchAll(/!\[(.*)\]\((.*)\)/g)];
  for (const [, description, name] of images) {
    expect(description.split(' ').length, name).toBeGreaterThan(8);
    expect(await read(name)).toContain('prefers-color-scheme: dark');
  }
  return images.length;
}
