import { expect, it } from 'vitest';
import { withOurChromium } from './chromium.ts';

it("a project's own launch options prevail, and 3D is still drawn on the processor", () => {
  const { executablePath, args } = withOurChromium({ executablePath: 'mine', args: ['--mute'] });

  expect(executablePath).toBe('mine');
  expect(args).toContain('--use-angle=swiftshader');
  expect(args.at(-1)).toBe('--mute');
});
