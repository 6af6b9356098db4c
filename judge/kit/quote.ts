/** For text that is meant to be JSON, whose own quotes would be escaped by `quote`. */
export function shorten(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}
