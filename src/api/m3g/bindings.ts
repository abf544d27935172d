import { type ApiPackage, bindClass } from '../../vm/binding/binding.ts';
import { animationBindings } from './animation/bindings.ts';
import { appearanceBindings } from './appearance/bindings.ts';
import { geometryBindings } from './geometry/bindings.ts';
import { graphics3dBindings } from './graphics3d/bindings.ts';
import { Loader } from './loader/loader.ts';
import { nodeBindings } from './nodes/bindings.ts';
import { Object3D } from './object3d.ts';
import { RayIntersection } from './picking/ray-intersection.ts';
import { Transform } from './transform.ts';
import { Transformable } from './transformable.ts';

const baseBindings = [
  bindClass('javax.microedition.m3g.Loader', Loader, {
    members: [
      'static Object3D[] load(String) throws IOException',
      'static Object3D[] load(byte[], int) throws IOException',
    ],
  }),
  bindClass('javax.microedition.m3g.Object3D', Object3D, {
    modifier: 'abstract',
    members: [
      'void addAnimationTrack(AnimationTrack)',
      'final int animate(int)',
      'final Object3D duplicate()',
      'Object3D find(int)',
      'AnimationTrack getAnimationTrack(int)',
      'int getAnimationTrackCount()',
      'int getReferences(Object3D[])',
      'int getUserID()',
      'Object getUserObject()',
      'void removeAnimationTrack(AnimationTrack)',
      'void setUserID(int)',
      'void setUserObject(Object)',
    ],
  }),
  bindClass('javax.microedition.m3g.RayIntersection', RayIntersection, {
    members: [
      'RayIntersection()',
      'float getDistance()',
      'Node getIntersected()',
      'float getNormalX()',
      'float getNormalY()',
      'float getNormalZ()',
      'void getRay(float[])',
      'int getSubmeshIndex()',
      'float getTextureS(int)',
      'float getTextureT(int)',
    ],
  }),
  bindClass('javax.microedition.m3g.Transform', Transform, {
    members: [
      'Transform()',
      'Transform(Transform)',
      'void get(float[])',
      'void invert()',
      'void postMultiply(Transform)',
      'void postRotate(float, float, float, float)',
      'void postRotateQuat(float, float, float, float)',
      'void postScale(float, float, float)',
      'void postTranslate(float, float, float)',
      'void set(Transform)',
      'void set(float[])',
      'void setIdentity()',
      'void transform(VertexArray, float[], boolean)',
      'void transform(float[])',
      'void transpose()',
    ],
  }),
  bindClass('javax.microedition.m3g.Transformable', Transformable, {
    modifier: 'abstract',
    members: [
      'void getCompositeTransform(Transform)',
      'void getOrientation(float[])',
      'void getScale(float[])',
      'void getTransform(Transform)',
      'void getTranslation(float[])',
      'void postRotate(float, float, float, float)',
      'void preRotate(float, float, float, float)',
      'void scale(float, float, float)',
      'void setOrientation(float, float, float, float)',
      'void setScale(float, float, float)',
      'void setTransform(Transform)',
      'void setTranslation(float, float, float)',
      'void translate(float, float, float)',
    ],
  }),
];

export default {
  bindings: [
    ...baseBindings,
    ...nodeBindings,
    ...appearanceBindings,
    ...geometryBindings,
    ...animationBindings,
    ...graphics3dBindings,
  ],
} satisfies ApiPackage;
