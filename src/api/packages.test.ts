import { describe, expect, it } from 'vitest';
import { internalName } from '../vm/binding/declarations.ts';
import { linkLibrary } from '../vm/binding/library.ts';
import { ALL_PACKAGES, loadPackages, packagesFor } from './packages.ts';

describe('packagesFor', () => {
  it('gives packages that link, and that have the class, for the mention of any one class', async () => {
    const bindings = (await loadPackages(ALL_PACKAGES)).flatMap((each) => each.bindings);
    const names = bindings.filter(({ hidden }) => !hidden).map(({ name }) => internalName(name));
    const choiceFor = (name: string): string => packagesFor([name]).join();
    for (const choice of new Set(names.map(choiceFor))) {
      const mentioned = names.filter((name) => choiceFor(name) === choice);
      const library = linkLibrary(await loadPackages(choice.split(',')));
      expect(mentioned.filter((name) => !library.has(name))).toEqual([]);
      // Members are read on demand, and one that names a class of an absent package throws.
      for (const javaClass of library.values()) expect(() => javaClass.methods).not.toThrow();
    }
  });

  it('spares a game on a canvas the forms', () => {
    const lcdui = ['Canvas', 'Command', 'Display', 'Font', 'Graphics', 'Image', 'game/Sprite'];
    expect(packagesFor(lcdui.map((name) => `javax/microedition/lcdui/${name}`))).not.toContain(
      'forms',
    );
  });
});
