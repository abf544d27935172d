import { quat, vec3, vec4 } from 'gl-matrix';
import { clamp } from '../../../common/numbers.ts';
import { type Keyframes, offsetOfKey, tangentScale } from './keyframes.ts';

/** Below this sine of the angle between two quaternions, a straight line is as good as an arc. */
const NEARLY_PARALLEL = 1e-6;

const start = new Float64Array(4);
const end = new Float64Array(4);
const neighbour = new Float64Array(4);
const startControl = new Float64Array(4);
const endControl = new Float64Array(4);
const across = new Float64Array(4);
const beyond = new Float64Array(4);

export function slerpKeys(
  out: Float64Array,
  keyframes: Keyframes,
  key: number,
  s: number,
): Float64Array {
  return slerp(out, readKey(start, keyframes, key), readKey(end, keyframes, key + 1), s);
}

export function squadKeys(
  out: Float64Array,
  keyframes: Keyframes,
  key: number,
  s: number,
  length: number,
): Float64Array {
  slerpKeys(out, keyframes, key, s);
  readKey(neighbour, keyframes, key - 1);
  controlPoint(startControl, neighbour, start, end, tangentScale(keyframes, key, length));
  readKey(neighbour, keyframes, key + 2);
  controlPoint(endControl, neighbour, end, start, tangentScale(keyframes, key + 1, length));
  return slerp(out, out, slerp(startControl, startControl, endControl, s), 2 * s * (1 - s));
}

function readKey(out: Float64Array, keyframes: Keyframes, key: number): Float64Array {
  const offset = offsetOfKey(keyframes, key);
  for (let i = 0; i < 4; i++) out[i] = keyframes.values[offset + i]!;
  return out;
}

/** Not gl-matrix's, which flips a quaternion to take the shorter turn: JSR 184 forbids that. */
function slerp(out: Float64Array, from: quat, to: quat, s: number): Float64Array {
  const angle = Math.acos(clamp(quat.dot(from, to), -1, 1));
  const sine = Math.sin(angle);
  const isArc = sine > NEARLY_PARALLEL;
  const fromWeight = isArc ? Math.sin((1 - s) * angle) / sine : 1 - s;
  const toWeight = isArc ? Math.sin(s * angle) / sine : s;
  for (let i = 0; i < 4; i++) out[i] = fromWeight * from[i]! + toWeight * to[i]!;
  return out;
}

/**
 * The specification's `a` for the segment from `here` to `other`, with `outer` the key on the far
 * side of `here`. Its `b` is the same thing seen from the other end.
 */
function controlPoint(out: quat, outer: quat, here: quat, other: quat, scale: number): void {
  logOfTurn(across, here, other);
  logOfTurn(beyond, outer, here);
  vec4.scale(out, vec4.add(out, across, beyond), scale / 2);
  vec4.scale(out, vec4.subtract(out, out, across), 1 / 2);
  quat.multiply(out, here, quat.exp(out, out));
}

/** log(from⁻¹ × to) of two unit quaternions. */
function logOfTurn(out: quat, from: quat, to: quat): void {
  quat.multiply(out, quat.conjugate(out, from), to);
  const sine = vec3.length(out);
  vec3.scale(out, out, sine > 0 ? Math.atan2(sine, out[3]!) / sine : 0);
  out[3] = 0;
}
