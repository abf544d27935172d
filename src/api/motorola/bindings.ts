import { type ApiPackage, bindClass } from '../../vm/binding/binding.ts';
import { Vector3D } from './vector3d.ts';

const vector3d = bindClass('com.motorola.iden.micro3d.Vector3D', Vector3D, {
  members: [
    'static final int MAX_VALUE',
    'static final int MIN_VALUE',
    'Vector3D()',
    'Vector3D(int, int, int)',
    'int getX()',
    'int getY()',
    'int getZ()',
    'void set(int, int, int)',
    'void setX(int)',
    'void setY(int)',
    'void setZ(int)',
    'int innerProduct(Vector3D)',
    'void normalize()',
    'static Vector3D normalize(Vector3D)',
    'void outerProduct(Vector3D)',
    'static Vector3D outerProduct(Vector3D, Vector3D)',
  ],
});

export default { bindings: [vector3d] } satisfies ApiPackage;
