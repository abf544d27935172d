import { bindClass } from '../../../vm/binding/binding.ts';
import { IndexBuffer } from './index-buffer.ts';
import { TriangleStripArray } from './triangle-strip-array.ts';
import { VertexArray } from './vertex-array.ts';
import { VertexBuffer } from './vertex-buffer.ts';

export const geometryBindings = [
  bindClass('javax.microedition.m3g.IndexBuffer', IndexBuffer, {
    modifier: 'abstract',
    members: ['int getIndexCount()', 'void getIndices(int[])'],
  }),
  bindClass('javax.microedition.m3g.TriangleStripArray', TriangleStripArray, {
    members: ['TriangleStripArray(int, int[])', 'TriangleStripArray(int[], int[])'],
  }),
  bindClass('javax.microedition.m3g.VertexArray', VertexArray, {
    members: [
      'VertexArray(int, int, int)',
      'void get(int, int, byte[])',
      'void get(int, int, short[])',
      'int getComponentCount()',
      'int getComponentType()',
      'int getVertexCount()',
      'void set(int, int, byte[])',
      'void set(int, int, short[])',
    ],
  }),
  bindClass('javax.microedition.m3g.VertexBuffer', VertexBuffer, {
    members: [
      'VertexBuffer()',
      'VertexArray getColors()',
      'int getDefaultColor()',
      'VertexArray getNormals()',
      'VertexArray getPositions(float[])',
      'VertexArray getTexCoords(int, float[])',
      'int getVertexCount()',
      'void setColors(VertexArray)',
      'void setDefaultColor(int)',
      'void setNormals(VertexArray)',
      'void setPositions(VertexArray, float, float[])',
      'void setTexCoords(int, VertexArray, float, float[])',
    ],
  }),
];
