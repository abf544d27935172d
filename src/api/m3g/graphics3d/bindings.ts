import { bindClass, type Binding } from '../../../vm/binding/binding.ts';
import { JavaString } from '../../../vm/runtime/java-string.ts';
import { JavaBoolean, JavaInteger } from '../../lang/boxes.ts';
import { Hashtable } from '../../util/hashtable.ts';
import { Graphics3D } from './graphics3d.ts';

function propertiesAsHashtable(): Hashtable {
  const table = new Hashtable();
  for (const [name, value] of Object.entries(Graphics3D.getProperties())) {
    const boxed = typeof value === 'boolean' ? new JavaBoolean(value) : new JavaInteger(value);
    table.put(new JavaString(name), boxed);
  }
  return table;
}

export const graphics3dBindings: Binding[] = [
  bindClass('javax.microedition.m3g.Graphics3D', Graphics3D, {
    members: [
      'static final int ANTIALIAS',
      'static final int DITHER',
      'static final int OVERWRITE',
      'static final int TRUE_COLOR',
      'static final Graphics3D getInstance()',
      ['static final Hashtable getProperties()', propertiesAsHashtable],
      'int addLight(Light, Transform)',
      'void bindTarget(Object)',
      'void bindTarget(Object, boolean, int)',
      'void clear(Background)',
      'Camera getCamera(Transform)',
      'float getDepthRangeFar()',
      'float getDepthRangeNear()',
      'int getHints()',
      'Light getLight(int, Transform)',
      'int getLightCount()',
      'Object getTarget()',
      'int getViewportHeight()',
      'int getViewportWidth()',
      'int getViewportX()',
      'int getViewportY()',
      'boolean isDepthBufferEnabled()',
      'void releaseTarget()',
      'void render(Node, Transform)',
      'void render(VertexBuffer, IndexBuffer, Appearance, Transform)',
      'void render(VertexBuffer, IndexBuffer, Appearance, Transform, int)',
      'void render(World)',
      'void resetLights()',
      'void setCamera(Camera, Transform)',
      'void setDepthRange(float, float)',
      'void setLight(int, Light, Transform)',
      'void setViewport(int, int, int, int)',
    ],
  }),
];
