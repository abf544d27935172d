import './load-all.ts';

export { Font } from './font.ts';
export { Graphics } from './graphics.ts';
export { Image } from './image.ts';
