export interface RendererPort {}
