/** The items of a space-separated list, such as a variable's value. */
export function words(text: string | null | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}
