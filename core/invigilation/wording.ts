export function dutiesWords(count: number): string {
  return count === 1 ? '1 duty' : `${count} duties`;
}
