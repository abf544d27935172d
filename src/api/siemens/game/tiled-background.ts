import { modulo } from '../../../common/numbers.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { cutSheet, drawFrame, type Sheet } from '../../game/sheet.ts';
import type { Graphics } from '../../graphics/graphics.ts';
import { requireNonNull } from '../../lang/checks.ts';
import { GraphicObject } from './graphic-object.ts';
import { applyMask, type Picture } from './masks.ts';

export const TILE_SIZE = 8;
const CLEAR_TILE = 0;
const WHITE_TILE = 1;
/** Tile 2 is black. */
const FIRST_OWN_TILE = 3;

/** A map of 8 by 8 tiles that repeats in every direction. */
export class TiledBackground extends GraphicObject {
  private readonly sheet: Sheet;
  private readonly map: Uint8Array;
  private readonly columns: number;
  private readonly rows: number;
  private mapX = 0;
  private mapY = 0;

  constructor(tiles: Picture, mask: Picture | null, map: Int8Array, columns: number, rows: number) {
    super();
    this.sheet = cutSheet(applyMask(tiles, mask), TILE_SIZE, TILE_SIZE);
    if (this.sheet.columns !== 1) {
      throw new IllegalArgumentException('The tiles are not one column');
    }
    if (columns < 1 || rows < 1 || requireNonNull(map).length < columns * rows) {
      throw new IllegalArgumentException(`The map is not ${columns} by ${rows}`);
    }
    this.map = Uint8Array.from(map.subarray(0, columns * rows));
    if (this.map.some((tile) => tile >= FIRST_OWN_TILE + this.sheet.count)) {
      throw new IllegalArgumentException('The map names a tile that does not exist');
    }
    this.columns = columns;
    this.rows = rows;
  }

  setPositionInMap(x: number, y: number): void {
    this.mapX = x;
    this.mapY = y;
  }

  /** @internal */
  override draw(graphics: Graphics): void {
    const left = graphics.getClipX();
    const top = graphics.getClipY();
    const right = left + graphics.getClipWidth();
    const bottom = top + graphics.getClipHeight();
    for (let y = top - modulo(top + this.mapY, TILE_SIZE); y < bottom; y += TILE_SIZE) {
      const row = modulo((y + this.mapY) / TILE_SIZE, this.rows);
      for (let x = left - modulo(left + this.mapX, TILE_SIZE); x < right; x += TILE_SIZE) {
        const column = modulo((x + this.mapX) / TILE_SIZE, this.columns);
        this.drawTile(graphics, this.map[row * this.columns + column]!, x, y);
      }
    }
  }

  private drawTile(graphics: Graphics, tile: number, x: number, y: number): void {
    if (tile >= FIRST_OWN_TILE) {
      drawFrame(graphics, this.sheet, tile - FIRST_OWN_TILE, 0, graphics.toX(x), graphics.toY(y));
    } else if (tile !== CLEAR_TILE) {
      graphics.setGrayScale(tile === WHITE_TILE ? 255 : 0);
      graphics.fillRect(x, y, TILE_SIZE, TILE_SIZE);
    }
  }
}
