export function wordsOf(list: string | undefined): string[] {
  return list?.match(/\S+/g) ?? [];
}
