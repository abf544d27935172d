import { bindClass } from '../../../vm/binding/binding.ts';
import { Camera } from './camera.ts';
import { Group } from './group.ts';
import { Light } from './light.ts';
import { Mesh } from './mesh.ts';
import { MorphingMesh } from './morphing-mesh.ts';
import { Node } from './node.ts';
import { SkinnedMesh } from './skinned-mesh.ts';
import { Sprite3D } from './sprite3d.ts';
import { World } from './world.ts';

export const nodeBindings = [
  bindClass('javax.microedition.m3g.Camera', Camera, {
    members: [
      'static final int GENERIC',
      'static final int PARALLEL',
      'static final int PERSPECTIVE',
      'Camera()',
      'int getProjection(Transform)',
      'int getProjection(float[])',
      'void setGeneric(Transform)',
      'void setParallel(float, float, float, float)',
      'void setPerspective(float, float, float, float)',
    ],
  }),
  bindClass('javax.microedition.m3g.Group', Group, {
    members: [
      'Group()',
      'void addChild(Node)',
      'Node getChild(int)',
      'int getChildCount()',
      'boolean pick(int, float, float, float, float, float, float, RayIntersection)',
      'boolean pick(int, float, float, Camera, RayIntersection)',
      'void removeChild(Node)',
    ],
  }),
  bindClass('javax.microedition.m3g.Light', Light, {
    members: [
      'static final int AMBIENT',
      'static final int DIRECTIONAL',
      'static final int OMNI',
      'static final int SPOT',
      'Light()',
      'int getColor()',
      'float getConstantAttenuation()',
      'float getIntensity()',
      'float getLinearAttenuation()',
      'int getMode()',
      'float getQuadraticAttenuation()',
      'float getSpotAngle()',
      'float getSpotExponent()',
      'void setAttenuation(float, float, float)',
      'void setColor(int)',
      'void setIntensity(float)',
      'void setMode(int)',
      'void setSpotAngle(float)',
      'void setSpotExponent(float)',
    ],
  }),
  bindClass('javax.microedition.m3g.Mesh', Mesh, {
    members: [
      'Mesh(VertexBuffer, IndexBuffer, Appearance)',
      'Mesh(VertexBuffer, IndexBuffer[], Appearance[])',
      'Appearance getAppearance(int)',
      'IndexBuffer getIndexBuffer(int)',
      'int getSubmeshCount()',
      'VertexBuffer getVertexBuffer()',
      'void setAppearance(int, Appearance)',
    ],
  }),
  bindClass('javax.microedition.m3g.MorphingMesh', MorphingMesh, {
    members: [
      'MorphingMesh(VertexBuffer, VertexBuffer[], IndexBuffer, Appearance)',
      'MorphingMesh(VertexBuffer, VertexBuffer[], IndexBuffer[], Appearance[])',
      'VertexBuffer getMorphTarget(int)',
      'int getMorphTargetCount()',
      'void getWeights(float[])',
      'void setWeights(float[])',
    ],
  }),
  bindClass('javax.microedition.m3g.Node', Node, {
    modifier: 'abstract',
    members: [
      'static final int NONE',
      'static final int ORIGIN',
      'static final int X_AXIS',
      'static final int Y_AXIS',
      'static final int Z_AXIS',
      'final void align(Node)',
      'Node getAlignmentReference(int)',
      'int getAlignmentTarget(int)',
      'float getAlphaFactor()',
      'Node getParent()',
      'int getScope()',
      'boolean getTransformTo(Node, Transform)',
      'boolean isPickingEnabled()',
      'boolean isRenderingEnabled()',
      'void setAlignment(Node, int, Node, int)',
      'void setAlphaFactor(float)',
      'void setPickingEnable(boolean)',
      'void setRenderingEnable(boolean)',
      'void setScope(int)',
    ],
  }),
  bindClass('javax.microedition.m3g.SkinnedMesh', SkinnedMesh, {
    members: [
      'SkinnedMesh(VertexBuffer, IndexBuffer, Appearance, Group)',
      'SkinnedMesh(VertexBuffer, IndexBuffer[], Appearance[], Group)',
      'void addTransform(Node, int, int, int)',
      'void getBoneTransform(Node, Transform)',
      'int getBoneVertices(Node, int[], float[])',
      'Group getSkeleton()',
    ],
  }),
  bindClass('javax.microedition.m3g.Sprite3D', Sprite3D, {
    members: [
      'Sprite3D(boolean, Image2D, Appearance)',
      'Appearance getAppearance()',
      'int getCropHeight()',
      'int getCropWidth()',
      'int getCropX()',
      'int getCropY()',
      'Image2D getImage()',
      'boolean isScaled()',
      'void setAppearance(Appearance)',
      'void setCrop(int, int, int, int)',
      'void setImage(Image2D)',
    ],
  }),
  bindClass('javax.microedition.m3g.World', World, {
    members: [
      'World()',
      'Camera getActiveCamera()',
      'Background getBackground()',
      'void setActiveCamera(Camera)',
      'void setBackground(Background)',
    ],
  }),
];
