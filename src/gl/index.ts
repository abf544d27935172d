import type { RendererPort } from '../device/ports/renderer.ts';
import type { RendererOptions } from './gpu.ts';
import { Renderer } from './renderer.ts';

export type { RendererOptions };

/** Gives nothing if the browser has no WebGL2. */
export function createRenderer(
  options: RendererOptions = {},
): (RendererPort & { dispose(): void }) | undefined {
  const canvas = document.createElement('canvas');
  // The canvas only shows finished pictures.
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
  return gl === null ? undefined : new Renderer(canvas, gl, options);
}
