// Importing this lets `decodeImage` read every format.
import { decodeBmp } from './bmp.ts';
import { decodeGif } from './gif.ts';
import { addDecoders } from './image.ts';
import { decodeJpeg } from './jpeg.ts';

addDecoders({ bmp: decodeBmp, gif: decodeGif, jpeg: decodeJpeg });
