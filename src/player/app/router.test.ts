import { describe, expect, it } from 'vitest';
import { parseRoute } from './router.ts';

describe('the address', () => {
  it('names an app or a panel, and nothing else', () => {
    expect(parseRoute('#app=pyramid')).toEqual({ app: 'pyramid' });
    expect(parseRoute('#library')).toEqual({ panel: 'library' });
    expect(parseRoute('#constructor')).toEqual({});
  });

  it.each([(url: string) => url, encodeURIComponent])('takes a link plain or escaped', (write) => {
    const url = 'https://example.com/My%20Game.jar?a=1&b=c+d';
    expect(parseRoute(`#url=${write(url)}`)).toEqual({ url });
  });
});
