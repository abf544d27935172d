import {
  Change,
  type DrawCall,
  type IndexData,
  type VertexData,
} from '../device/ports/renderer.ts';
import type { Gl, GlState } from './gl-state.ts';
import { ATTRIBUTE } from './program.ts';
import { Resource, ResourceCache, type ResourceKeeper } from './resource-cache.ts';

class DataBuffer extends Resource {
  readonly buffer: WebGLBuffer;
  version = NaN;
  private readonly gl: Gl;

  constructor(gl: Gl) {
    super();
    this.gl = gl;
    this.buffer = gl.createBuffer();
  }

  upload(binding: number, data: ArrayBufferView): void {
    const { gl } = this;
    gl.bindBuffer(binding, this.buffer);
    gl.bufferData(binding, data, this.bytes === 0 ? gl.STATIC_DRAW : gl.DYNAMIC_DRAW);
    this.bytes = data.byteLength;
  }

  free(): void {
    this.gl.deleteBuffer(this.buffer);
  }
}

/** A vertex array object, with what it was last given. */
class Layout extends Resource {
  readonly vertexArray: WebGLVertexArrayObject;
  readonly attributes: (DataBuffer | null)[] = Object.keys(ATTRIBUTE).map(() => null);
  indices: DataBuffer | null = null;
  triangles: Uint16Array | null = null;
  /** The batch in which its attributes were last brought up to date. */
  batch = -1;
  private readonly state: GlState;

  constructor(state: GlState) {
    super();
    this.state = state;
    this.vertexArray = state.gl.createVertexArray();
  }

  free(): void {
    this.state.bindVertexArray(null);
    this.state.gl.deleteVertexArray(this.vertexArray);
  }
}

/** Buffers for vertex and index data, uploaded once per change, and a layout for each shape. */
export class Geometry {
  private readonly state: GlState;
  private readonly buffers: ResourceCache<DataBuffer>;
  private readonly layouts: ResourceCache<Layout>;
  /** Counts the moments at which vertex data may have changed. */
  private batch = 0;

  constructor(state: GlState, keeper: ResourceKeeper) {
    const { gl } = state;
    this.state = state;
    this.buffers = new ResourceCache(keeper, () => new DataBuffer(gl));
    this.layouts = new ResourceCache(keeper, () => new Layout(state));
    // What a shader gets in place of an array that is absent.
    gl.vertexAttrib4f(ATTRIBUTE.color, 1, 1, 1, 1);
    gl.vertexAttrib3f(ATTRIBUTE.normal, 0, 0, 1);
  }

  draw(call: DrawCall): void {
    const { gl } = this.state;
    if (call.changes === Change.ALL) this.batch += 1;
    const layout = this.layouts.get(call.vertices);
    this.state.bindVertexArray(layout.vertexArray);
    const { triangles } = call.indices;
    const isCurrent = layout.batch === this.batch;
    if (!isCurrent) this.setAttributes(layout, call);
    if (!isCurrent || layout.triangles !== triangles) this.setIndices(layout, call.indices);
    gl.drawElements(gl.TRIANGLES, triangles.length, gl.UNSIGNED_SHORT, 0);
  }

  private setIndices(layout: Layout, indices: IndexData): void {
    const { gl } = this.state;
    const cached = this.buffers.get(indices);
    if (cached.bytes === 0) cached.upload(gl.ELEMENT_ARRAY_BUFFER, indices.triangles);
    else if (layout.indices !== cached) gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, cached.buffer);
    layout.indices = cached;
    layout.triangles = indices.triangles;
  }

  private setAttributes(layout: Layout, call: DrawCall): void {
    layout.batch = this.batch;
    this.setAttribute(layout, ATTRIBUTE.position, call.positions);
    this.setAttribute(layout, ATTRIBUTE.normal, call.normals);
    this.setAttribute(layout, ATTRIBUTE.color, call.colors);
    this.setAttribute(layout, ATTRIBUTE.texCoord0, call.textures[0].coordinates);
    this.setAttribute(layout, ATTRIBUTE.texCoord1, call.textures[1].coordinates);
  }

  private setAttribute(layout: Layout, location: number, array: VertexData | null): void {
    const { gl } = this.state;
    const previous = layout.attributes[location];
    if (array === null) {
      if (previous !== null) gl.disableVertexAttribArray(location);
      layout.attributes[location] = null;
      return;
    }

    const cached = this.buffers.get(array);
    if (cached.version !== array.version) cached.upload(gl.ARRAY_BUFFER, array.data);
    cached.version = array.version;
    if (cached === previous) return;

    const isColor = location === ATTRIBUTE.color;
    const type = componentType(gl, array, isColor);
    gl.bindBuffer(gl.ARRAY_BUFFER, cached.buffer);
    gl.vertexAttribPointer(location, array.componentCount, type, isColor, 0, 0);
    if (previous === null) gl.enableVertexAttribArray(location);
    layout.attributes[location] = cached;
  }
}

function componentType(gl: Gl, { data }: VertexData, unsigned: boolean): number {
  if (data instanceof Float32Array) return gl.FLOAT;
  if (data instanceof Int16Array) return gl.SHORT;
  return unsigned ? gl.UNSIGNED_BYTE : gl.BYTE;
}
