import { describe, expect, it } from 'vitest';
import { drawnArt, imageOfArt } from '../../testing/pixel-art.ts';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  OutOfMemoryError,
} from '../../vm/runtime/exceptions.ts';
import { LayerManager, Sprite, TiledLayer } from './index.ts';

const newGrid = () => new TiledLayer(3, 2, imageOfArt('AABB/C DD'), 2, 1);
const painted = (layer) => drawnArt(6, 2, (g) => layer.paint(g));

describe('TiledLayer', () => {
  it('leaves cell 0 empty, counts tiles from 1 and animates negative ones', () => {
    const grid = newGrid();
    const animated = grid.createAnimatedTile(2);
    grid.setCell(1, 0, 1);
    grid.fillCells(1, 1, 2, 1, animated);
    expect([animated, grid.getCell(2, 1), painted(grid)]).toEqual([-1, -1, '..AA../..BBBB']);
    grid.setAnimatedTile(animated, 3);
    expect(painted(grid)).toBe('..AA../..C.C.');
  });

  it('paints the parts of tiles that reach into the clip', () => {
    const grid = newGrid();
    grid.fillCells(0, 0, 3, 2, 3);
    grid.move(-1, -1);
    expect(painted(grid)).toBe('.C.C../......');
  });

  it('is cleared by a smaller tile set only, and takes its size from the new tiles', () => {
    const grid = newGrid();
    grid.setCell(0, 0, grid.createAnimatedTile(4));
    grid.setStaticTileSet(imageOfArt('ABCE'), 1, 1);
    expect([grid.getWidth(), painted(grid)]).toEqual([3, 'E...../......']);
    grid.setStaticTileSet(imageOfArt('A'), 1, 1);
    expect(grid.getCell(0, 0)).toBe(0);
    expect(() => grid.getAnimatedTile(-1)).toThrow(IndexOutOfBoundsException);
  });

  it('checks cells, tiles and sizes', () => {
    expect(() => newGrid().setCell(3, 0, 1)).toThrow(IndexOutOfBoundsException);
    expect(() => newGrid().setCell(0, 0, 5)).toThrow(IndexOutOfBoundsException);
    expect(() => newGrid().setCell(0, 0, -1)).toThrow(IndexOutOfBoundsException);
    expect(() => newGrid().fillCells(0, 0, -1, 1, 1)).toThrow(IllegalArgumentException);
    expect(() => new TiledLayer(0, 1, imageOfArt('A'), 1, 1)).toThrow(IllegalArgumentException);
    expect(() => new TiledLayer(1e6, 1e6, imageOfArt('A'), 1, 1)).toThrow(OutOfMemoryError);
  });

  it('collides by its filled cells, or by their pixels', () => {
    const grid = newGrid();
    grid.setCell(1, 0, 3);
    const sprite = new Sprite(imageOfArt('#'));
    const hits = (pixelLevel) =>
      [-1, 0, 1, 2, 3, 4, 6].filter((x) => {
        sprite.setPosition(x, 0);
        return sprite.collidesWith(grid, pixelLevel);
      });
    expect([hits(false), hits(true)]).toEqual([[2, 3], [2]]);
  });
});

describe('LayerManager', () => {
  function stackOf(...arts) {
    const manager = new LayerManager();
    for (const art of arts) manager.append(new Sprite(imageOfArt(art)));
    return manager;
  }
  const shown = (manager) => drawnArt(4, 1, (g) => manager.paint(g, 0, 0));

  it('paints index 0 nearest, and leaves out what is invisible', () => {
    const manager = stackOf('A', 'BB', 'CCC');
    expect(shown(manager)).toBe('ABC.');
    manager.getLayerAt(1).setVisible(false);
    expect(shown(manager)).toBe('ACC.');
  });

  it('moves a layer that is added again', () => {
    const manager = stackOf('A', 'BB', 'CCC');
    manager.append(manager.getLayerAt(0));
    manager.insert(manager.getLayerAt(1), 0);
    expect([manager.getSize(), shown(manager)]).toEqual([3, 'CCC.']);
    expect(() => manager.insert(new Sprite(imageOfArt('A')), 4)).toThrow(IndexOutOfBoundsException);
  });

  it('shows its window at a point, and restores the origin and the clip', () => {
    const manager = stackOf('ABCDEF');
    manager.setViewWindow(3, 0, 2, 1);
    const art = drawnArt(6, 1, (g) => {
      g.translate(1, 0);
      manager.paint(g, 1, 0);
      expect([g.getTranslateX(), g.getClipX(), g.getClipWidth()]).toEqual([1, -1, 6]);
    });
    expect(art).toBe('..DE..');
  });
});
