import { vec3 } from 'gl-matrix';
import { modulo } from '../../../common/numbers.ts';
import { currentDevice } from '../../../device/current-device.ts';
import { RECIPE, TABLE_LIGHT, type DrawCall } from '../../../device/ports/renderer.ts';
import { IOException } from '../../../vm/runtime/exceptions.ts';
import { unsignedBytes, type Bytes } from '../../io/bytes.ts';
import { succeeds } from '../../io/exceptions.ts';
import type { InputStream } from '../../io/input-stream.ts';
import type { OutputStream } from '../../io/output-stream.ts';
import { InputRouter } from '../../lcdui/stage/input-router.ts';
import { withAlpha, withRgb } from '../animation/properties.ts';
import type { Image2D } from '../appearance/image2d.ts';
import { Material } from '../appearance/material.ts';
import { checkArgument, checkConstant, checkLength, checkRange } from '../checks.ts';
import { copyNumbers, type NumberBuffer, type Numbers } from '../numbers.ts';
import type { Object3D, References } from '../object3d.ts';
import { shade } from './shading.ts';
import { decodeTable, encodeTable } from './table-file.ts';
import * as tables from './table.ts';

type Rgb = [r: number, g: number, b: number];
type RgbAndExponent = [...Rgb, exponent: number];

/** The background fill takes this many positions at a time, with this pause between. */
const FILL_STEP = 500;
const FILL_PAUSE_MS = 20;

const unit = new Float64Array(3);

/**
 * A material that is lit for each pixel at the cost of one look-up, however many lights there are:
 * its colours are kept in a table by surface normal. Colour components run from 0 to 1.
 *
 * The GPU bakes its own table whenever the material or its lights change. The table that
 * `getTable` reads is the reference, and fills in the background from the first draw on.
 */
export class LookupMaterial extends Material {
  /** If false, every light is evaluated for every pixel, and there is no table. */
  tableMode = true;
  isDoubleSided = false;
  /** Reflects as if brushed round the world's x axis. */
  anisotropic = false;
  /** The frequency and amplitude of noise over the directions of the surface. */
  noiseF = 1;
  noiseA = 0;
  /** GLSL that defines `vec3 computePixel(Pixel pixel)`. It takes the place of the method. */
  pixelShader: string | null = null;

  private readonly table = tables.createTable();
  private transparency = 1;
  private texture: Image2D | null = null;
  private hasBeenLit = false;
  private isFilling = false;

  constructor() {
    super();
    this.setIngredients(RECIPE.diffuse, [1, 1, 1, 1]);
    this.setIngredients(RECIPE.specular, [0, 0, 0, 1]);
  }

  /** Cells along each axis of the table. */
  get res(): number {
    return this.table.size;
  }

  /** Bits for each axis of the table. */
  get resP(): number {
    return this.res === 0 ? 0 : Math.log2(this.res);
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new LookupMaterial();
  }

  /** @internal */
  override listReferences(into: References): void {
    super.listReferences(into);
    into.push(this.texture);
  }

  override duplicate(): LookupMaterial {
    const copy = super.duplicate() as LookupMaterial;
    copy.isFilling = false;
    return copy;
  }

  setDiffuse(r: number, g: number, b: number, exponent = 1): this {
    return this.setIngredients(RECIPE.diffuse, [r, g, b, exponent]).recache();
  }

  setSpecular(r: number, g: number, b: number, exponent: number): this {
    return this.setIngredients(RECIPE.specular, [r, g, b, exponent]).recache();
  }

  setAmbient(r: number, g: number, b: number): this {
    return this.setIngredients(RECIPE.ambient, [r, g, b]).recache();
  }

  /** As for any `Material`, which lets animation tracks work. There is no emissive colour. */
  override setColor(target: number, argb: number): this;
  /** The diffuse colour with or without an exponent, then the specular, then the ambient. */
  override setColor(
    ...values: [...(Rgb | RgbAndExponent), ...([] | RgbAndExponent | [...RgbAndExponent, ...Rgb])]
  ): this;
  override setColor(...values: number[]): this {
    if (values.length === 2) return this.setPackedColor(values[0]!, values[1]!);
    const lacksExponent = [3, 7, 10].includes(values.length);
    const full = lacksExponent ? values.toSpliced(3, 0, 1) : values;
    checkArgument([4, 8, 11].includes(full.length), `${values.length} numbers are no colours`);
    // The three colours lie in this very order in the recipe.
    return this.setIngredients(RECIPE.diffuse, full).recache();
  }

  /** The nearest 0xAARRGGBB. The alpha of the diffuse colour is the transparency. */
  override getColor(target: number): number {
    const rgbAt = (start: number): number => withRgb(0, this.table.recipe.subarray(start));
    switch (target) {
      case Material.AMBIENT:
        return rgbAt(RECIPE.ambient);
      case Material.DIFFUSE:
        return withAlpha(rgbAt(RECIPE.diffuse), [this.transparency]);
      case Material.SPECULAR:
        return rgbAt(RECIPE.specular);
      default:
        return super.getColor(target);
    }
  }

  /** Sets the specular exponent. */
  override setShininess(shininess: number): void {
    super.setShininess(shininess);
    this.setIngredients(RECIPE.specularExponent, [shininess]);
  }

  override getShininess(): number {
    return this.table.recipe[RECIPE.specularExponent]!;
  }

  /** Fills in red, green, blue and the exponent. */
  getDiffuse(values: NumberBuffer): void {
    this.getIngredients(RECIPE.diffuse, 4, values);
  }

  getSpecular(values: NumberBuffer): void {
    this.getIngredients(RECIPE.specular, 4, values);
  }

  getAmbient(values: NumberBuffer): void {
    this.getIngredients(RECIPE.ambient, 3, values);
  }

  setDoubleSided(isDoubleSided: boolean): this {
    this.isDoubleSided = isDoubleSided;
    return this;
  }

  /** 0 is see-through and 1 is opaque. Below 1 the material is blended. */
  setTransparency(transparency: number): this {
    checkRange(transparency, 0, 1, 'Transparency');
    this.transparency = transparency;
    return this;
  }

  getTransparency(): number {
    return this.transparency;
  }

  /** An image of any size for `computePixel`, laid out by the first texture coordinates. */
  setTexture(texture: Image2D | null): this {
    this.texture = texture;
    return this;
  }

  getTexture(): Image2D | null {
    return this.texture;
  }

  hasTexture(): boolean {
    return this.texture !== null;
  }

  /** Makes an empty table with 2 to the power of `bits` cells along each axis. */
  initTable(bits: number): void {
    checkConstant(bits, tables.MIN_BITS, tables.MAX_BITS, 'possible number of bits');
    if (this.tableMode) tables.resetTable(this.table, bits);
  }

  /** 0xFFRRGGBB, or 0 for an entry that is not computed yet or does not exist. */
  getTable(ix: number, iy: number, iz: number): number {
    this.noticeFields();
    const position = tables.positionOfCell(this.table, ix, iy, iz);
    return this.tableMode && position >= 0 ? this.table.entries[position]! : 0;
  }

  /** The entry stays, whatever the lights, until the next `initTable` or `recache`. */
  setTable(ix: number, iy: number, iz: number, color: number): void {
    const position = tables.positionOfCell(this.table, ix, iy, iz);
    if (this.tableMode && position >= 0) tables.writeEntries(this.table, position, [color]);
  }

  /** How many entries are not 0. */
  countTable(): number {
    this.noticeFields();
    return this.table.entries.reduce((count, entry) => (entry === 0 ? count : count + 1), 0);
  }

  /** Starts again with an empty table of the default size. Setting a colour does so too. */
  recache(): this {
    this.initTable(tables.DEFAULT_BITS);
    this.continueFilling();
    return this;
  }

  /**
   * 0xFFRRGGBB for a direction in camera space, under the lights of the last draw. The direction
   * is the normal, or the tangent if the material is anisotropic.
   */
  lookUp(x: number, y: number, z: number): number {
    this.ensureTable();
    vec3.normalize(unit, vec3.set(unit, x, y, z));
    if (!this.tableMode) return shade(this.table.recipe, unit, unit);
    return tables.entryAt(this.table, tables.positionOfDirection(this.table, unit));
  }

  /** One step of the background fill, which waits while the user drags. */
  run(): void {
    this.isFilling = false;
    this.noticeFields();
    if (this.tableMode && !currentDevice().state(InputRouter).isPointerDown) {
      tables.fillTable(this.table, FILL_STEP);
    }
    this.continueFilling();
  }

  /**
   * The 0xRRGGBB of one pixel: the texel, unlit, or without a texture the lit colour. `data` holds
   * x, y, z, red, green, blue, u and v, and the texture coordinates are u / z and v / z. An override
   * is called for every pixel, which is slow; `pixelShader` does the same job on the GPU.
   */
  computePixel(data: Float64Array, _dx: number, _dy: number, _precision: number): number {
    const { texture } = this;
    if (texture === null) return packRgb(data, 3);
    const x = modulo(Math.floor((data[6]! / data[2]!) * texture.width), texture.width);
    const y = modulo(Math.floor((data[7]! / data[2]!) * texture.height), texture.height);
    return packRgb(texture.pixels, 4 * (y * texture.width + x));
  }

  /** Finishes the table and writes it. Returns false if that fails, or with `tableMode` off. */
  saveLookupTable(output: OutputStream): boolean {
    if (!this.tableMode) return false;
    this.ensureTable();
    tables.fillTable(this.table, Infinity);
    const bytes = encodeTable({ bits: this.resP, entries: this.table.entries });
    return succeeds(() => output.writeBytes(bytes));
  }

  /** Its entries stay as those of `setTable` do. Returns false, and changes nothing, if it fails. */
  loadLookupTable(source: InputStream | Bytes): boolean {
    return succeeds(() => {
      const saved = decodeTable(
        ArrayBuffer.isView(source) ? unsignedBytes(source) : source.readAll(),
      );
      if (saved === undefined) throw new IOException('This is no saved table');
      tables.resetTable(this.table, saved.bits);
      tables.writeEntries(this.table, 0, saved.entries);
    });
  }

  /** @internal Takes the lights of a draw, and fills in its part of the call. */
  prepare(call: DrawCall, lights: Float32Array, lightCount: number): void {
    const { table, pixelShader } = this;
    tables.setIngredient(table, RECIPE.lightCount, lightCount);
    this.setIngredients(RECIPE.lights, lights, lightCount * TABLE_LIGHT.length);
    this.hasBeenLit = true;
    this.ensureTable();
    this.continueFilling();

    const { lookup } = call;
    const isOverridden = this.computePixel !== LookupMaterial.prototype.computePixel;
    lookup.table = table;
    lookup.tableMode = this.tableMode;
    lookup.opacity = this.transparency;
    lookup.texture = this.texture;
    lookup.shader = pixelShader;
    lookup.pixelFunction = isOverridden && pixelShader === null ? this : null;
    if (this.isDoubleSided) call.culling = 'none';
    if (this.transparency < 1 && call.blending === 'replace') call.blending = 'alpha';
  }

  private setPackedColor(target: number, argb: number): this {
    super.setColor(target, argb);
    const rgb = [16, 8, 0].map((shift) => ((argb >> shift) & 0xff) / 255);
    if (target & Material.AMBIENT) this.setIngredients(RECIPE.ambient, rgb);
    if (target & Material.SPECULAR) this.setIngredients(RECIPE.specular, rgb);
    if (target & Material.DIFFUSE) {
      this.setIngredients(RECIPE.diffuse, rgb).setTransparency((argb >>> 24) / 255);
    }
    return this;
  }

  private setIngredients(start: number, values: Numbers, count = values.length): this {
    for (let i = 0; i < count; i++) tables.setIngredient(this.table, start + i, values[i]!);
    return this;
  }

  private getIngredients(start: number, count: number, values: NumberBuffer): void {
    checkLength(values, count, 'values');
    copyNumbers(this.table.recipe.subarray(start, start + count), values);
  }

  /** The public fields can change at any time, and no entry may outlive what it was made from. */
  private noticeFields(): void {
    tables.setIngredient(this.table, RECIPE.noiseFrequency, this.noiseF);
    tables.setIngredient(this.table, RECIPE.noiseAmplitude, this.noiseA);
    tables.setIngredient(this.table, RECIPE.isAnisotropic, Number(this.anisotropic));
  }

  private ensureTable(): void {
    this.noticeFields();
    if (this.res === 0) this.initTable(tables.DEFAULT_BITS);
  }

  private continueFilling(): void {
    const isFull = this.table.filledUpTo === this.table.entries.length;
    if (this.isFilling || isFull || !this.tableMode || !this.hasBeenLit) return;
    this.isFilling = true;
    const { events, clock } = currentDevice();
    events.postAt<LookupMaterial, 'run'>(clock.now() + FILL_PAUSE_MS, this, 'run');
  }
}

function packRgb(values: Numbers, start: number): number {
  return (values[start]! << 16) | (values[start + 1]! << 8) | values[start + 2]!;
}
