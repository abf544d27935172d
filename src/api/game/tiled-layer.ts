import type { Rectangle } from '../../raster/surface.ts';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../../vm/runtime/exceptions.ts';
import type { Graphics } from '../graphics/graphics.ts';
import type { Image } from '../graphics/image.ts';
import { checkSize, MAX_COLLECTION_SIZE, noteAllocation, requireNonNull } from '../lang/checks.ts';
import { bodiesCollide, type Body, plainBody } from './collision.ts';
import { Layer } from './layer.ts';
import { cutSheet, drawFrame, type Sheet } from './sheet.ts';

const MAX_CELLS = 1 << 24;

/** A grid of tiles. In a cell, 0 is empty, tiles count from 1, and animated tiles from -1 down. */
export class TiledLayer extends Layer {
  /** @internal */
  sheet: Sheet;
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Int32Array;
  /** The static tile that each animated one shows now. */
  private animatedTiles: number[] = [];

  constructor(columns: number, rows: number, image: Image, tileWidth: number, tileHeight: number) {
    super();
    this.sheet = cutSheet(image, tileWidth, tileHeight);
    if (columns < 1 || rows < 1) throw new IllegalArgumentException('The grid has no cells');
    this.columns = columns | 0;
    this.rows = rows | 0;
    this.cells = new Int32Array(checkSize(this.columns * this.rows, MAX_CELLS));
    noteAllocation(this.cells.byteLength);
    this.measure();
  }

  setStaticTileSet(image: Image, tileWidth: number, tileHeight: number): void {
    const sheet = cutSheet(image, tileWidth, tileHeight);
    if (sheet.count < this.sheet.count) {
      this.cells.fill(0);
      this.animatedTiles = [];
    }
    this.sheet = sheet;
    this.measure();
  }

  getColumns(): number {
    return this.columns;
  }

  getRows(): number {
    return this.rows;
  }

  getCellWidth(): number {
    return this.sheet.width;
  }

  getCellHeight(): number {
    return this.sheet.height;
  }

  createAnimatedTile(staticTile: number): number {
    this.requireStatic(staticTile);
    checkSize(this.animatedTiles.length + 1, MAX_COLLECTION_SIZE);
    return -this.animatedTiles.push(staticTile);
  }

  getAnimatedTile(animatedTile: number): number {
    this.requireAnimated(animatedTile);
    return this.animatedTiles[~animatedTile]!;
  }

  setAnimatedTile(animatedTile: number, staticTile: number): void {
    this.requireAnimated(animatedTile);
    this.requireStatic(staticTile);
    this.animatedTiles[~animatedTile] = staticTile;
  }

  getCell(column: number, row: number): number {
    this.requireCells(column, row, 1, 1);
    return this.cells[row * this.columns + column]!;
  }

  setCell(column: number, row: number, tile: number): void {
    this.requireCells(column, row, 1, 1);
    this.requireTile(tile);
    this.cells[row * this.columns + column] = tile;
  }

  fillCells(column: number, row: number, columns: number, rows: number, tile: number): void {
    if (columns < 0 || rows < 0) throw new IllegalArgumentException('The size is negative');
    this.requireCells(column, row, columns, rows);
    this.requireTile(tile);
    for (let y = row; y < row + rows; y++) {
      const start = y * this.columns + column;
      this.cells.fill(tile, start, start + columns);
    }
  }

  paint(graphics: Graphics): void {
    const left = requireNonNull(graphics).toX(this.x);
    const top = graphics.toY(this.y);
    if (!this.visible) return;
    this.someTile(graphics.surfaceClip(), left, top, (frame, x, y) => {
      drawFrame(graphics, this.sheet, frame, 0, x, y);
      return false;
    });
  }

  /** @internal */
  touches(body: Body, pixelLevel: boolean): boolean {
    return this.someTile(body.hitArea, this.x, this.y, (frame, x, y) =>
      bodiesCollide(body, plainBody(this.sheet, frame, x, y), pixelLevel),
    );
  }

  /** Visits the tiles that show in `area`, with the grid at (left, top), until one says true. */
  private someTile(
    area: Rectangle,
    left: number,
    top: number,
    visit: (frame: number, x: number, y: number) => boolean,
  ): boolean {
    const { width, height } = this.sheet;
    const firstColumn = Math.max(0, Math.floor((area.x - left) / width));
    const firstRow = Math.max(0, Math.floor((area.y - top) / height));
    const endColumn = Math.min(this.columns, Math.ceil((area.x + area.width - left) / width));
    const endRow = Math.min(this.rows, Math.ceil((area.y + area.height - top) / height));

    for (let row = firstRow; row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        const cell = this.cells[row * this.columns + column]!;
        const tile = cell < 0 ? this.animatedTiles[~cell]! : cell;
        if (tile !== 0 && visit(tile - 1, left + column * width, top + row * height)) return true;
      }
    }
    return false;
  }

  private measure(): void {
    this.width = Math.imul(this.columns, this.sheet.width);
    this.height = Math.imul(this.rows, this.sheet.height);
  }

  private requireCells(column: number, row: number, columns: number, rows: number): void {
    if (column < 0 || row < 0 || column + columns > this.columns || row + rows > this.rows) {
      throw new IndexOutOfBoundsException(`The grid is ${this.columns} by ${this.rows}`);
    }
  }

  private requireTile(tile: number): void {
    if (tile < 0) this.requireAnimated(tile);
    else this.requireStatic(tile);
  }

  private requireStatic(tile: number): void {
    if (tile < 0 || tile > this.sheet.count) {
      throw new IndexOutOfBoundsException(`There is no static tile ${tile}`);
    }
  }

  private requireAnimated(tile: number): void {
    if (tile >= 0 || -tile > this.animatedTiles.length) {
      throw new IndexOutOfBoundsException(`There is no animated tile ${tile}`);
    }
  }
}
