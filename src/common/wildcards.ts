/**
 * Whether `text` fits a filter in which `*` is any run of characters and `?` is any one. Unlike a
 * regular expression, it backs up only to the latest star, so no filter can make it hang.
 */
export function fitsFilter(text: string, filter: string): boolean {
  let inText = 0;
  let inFilter = 0;
  let retry: { inText: number; inFilter: number } | undefined;
  while (inText < text.length) {
    const symbol = filter[inFilter];
    if (symbol === '*') {
      inFilter += 1;
      retry = { inText, inFilter };
    } else if (symbol === '?' || symbol === text[inText]) {
      inText += 1;
      inFilter += 1;
    } else if (retry === undefined) {
      return false;
    } else {
      // The star takes one more character.
      retry.inText += 1;
      ({ inText, inFilter } = retry);
    }
  }
  while (filter[inFilter] === '*') inFilter += 1;
  return inFilter === filter.length;
}
