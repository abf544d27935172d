import { bindClass, type Binding, type Member } from '../../vm/binding/binding.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';

/** `java.lang.Math`. JavaScript's own treats NaN and the two zeros as Java does. */
class JavaMath extends JavaObject {
  static readonly E = Math.E;
  static readonly PI = Math.PI;
}

const members: Member[] = [
  'static final double E',
  'static final double PI',
  // The most negative number is its own absolute value.
  ['static int abs(int)', (value: number) => Math.abs(value) | 0],
  [
    'static bigint abs(bigint)',
    (value: bigint) => (value < 0n ? BigInt.asIntN(64, -value) : value),
  ],
  ['static float abs(float)', Math.abs],
  ['static double abs(double)', Math.abs],
  ['static int min(int, int)', Math.min],
  ['static bigint min(bigint, bigint)', (a: bigint, b: bigint) => (a < b ? a : b)],
  ['static float min(float, float)', Math.min],
  ['static double min(double, double)', Math.min],
  ['static int max(int, int)', Math.max],
  ['static bigint max(bigint, bigint)', (a: bigint, b: bigint) => (a > b ? a : b)],
  ['static float max(float, float)', Math.max],
  ['static double max(double, double)', Math.max],
  ['static double ceil(double)', Math.ceil],
  ['static double floor(double)', Math.floor],
  ['static double sqrt(double)', Math.sqrt],
  ['static double sin(double)', Math.sin],
  ['static double cos(double)', Math.cos],
  ['static double tan(double)', Math.tan],
  ['static double toDegrees(double)', (radians: number) => (radians * 180) / Math.PI],
  ['static double toRadians(double)', (degrees: number) => (degrees / 180) * Math.PI],
];

export const mathBinding: Binding = bindClass('java.lang.Math', JavaMath, {
  modifier: 'final',
  members,
});
