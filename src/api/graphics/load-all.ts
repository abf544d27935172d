// Importing this loads every decoder and every size of font. A jar fetches only those that it
// needs, but a TypeScript app does not say which they are.
import '../../codecs/other-formats.ts';
import large from '../../raster/text/built-in/large.ts';
import small from '../../raster/text/built-in/small.ts';
import { addGlyphSets } from '../../raster/text/typeface.ts';

addGlyphSets({ ...small, ...large });
