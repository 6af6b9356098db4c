/** Stored times are milliseconds; the API gives them as UTC in ISO 8601. */
export function toInstant(milliseconds: number): string {
  return new Date(milliseconds).toISOString();
}
