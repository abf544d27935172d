import { describe, expect, it } from 'vitest';
import { IllegalArgumentException, IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { Appearance } from '../appearance/appearance.ts';
import { Background } from '../appearance/background.ts';
import { Fog } from '../appearance/fog.ts';
import { Material } from '../appearance/material.ts';
import { Camera } from '../nodes/camera.ts';
import { Light } from '../nodes/light.ts';
import { MorphingMesh } from '../nodes/morphing-mesh.ts';
import type { Object3D } from '../object3d.ts';
import { expectClose, filled, groupOf, squareAt } from '../../../testing/m3g/fixtures.ts';
import { AnimationController } from './animation-controller.ts';
import { AnimationTrack } from './animation-track.ts';
import { KeyframeSequence } from './keyframe-sequence.ts';

const { LINEAR, SLERP, SPLINE, SQUAD, STEP, LOOP } = KeyframeSequence;
const { INTENSITY, ORIENTATION } = AnimationTrack;
const FOREVER = 0x7fffffff;

type Key = [time: number, ...value: number[]];

function sequenceOf(interpolation: number, ...keys: Key[]) {
  const sequence = new KeyframeSequence(keys.length, keys[0]!.length - 1, interpolation);
  keys.forEach(([time, ...value], i) => sequence.setKeyframe(i, time, value));
  sequence.setDuration(100);
  return sequence;
}

function attach(target: Object3D, property: number, sequence: KeyframeSequence) {
  const [track, controller] = [new AnimationTrack(sequence, property), new AnimationController()];
  track.setController(controller);
  target.addAnimationTrack(track);
  return controller;
}

function hold(target: Object3D, property: number, ...value: number[]) {
  return attach(target, property, sequenceOf(STEP, [0, ...value]));
}

function valuesAt(sequence: KeyframeSequence, ...times: number[]) {
  const light = new Light();
  attach(light, INTENSITY, sequence);
  return times.map((time) => (light.animate(time), light.getIntensity()));
}

function turnAt(time: number, degrees: number): Key {
  const half = (degrees * Math.PI) / 360;
  return [time, 0, 0, Math.sin(half), Math.cos(half)];
}

function anglesAt(sequence: KeyframeSequence, ...times: number[]) {
  const light = new Light();
  attach(light, ORIENTATION, sequence);
  return times.map(
    (time) => (light.animate(time), filled(4, (out) => light.getOrientation(out))[0]!),
  );
}

describe('interpolation', () => {
  it('holds the end values of a sequence that does not loop', () => {
    const sequence = sequenceOf(LINEAR, [10, 2], [50, 10]);
    expectClose(valuesAt(sequence, -5, 10, 20, 50, 500), [2, 2, 4, 10, 10]);
  });

  it('joins the last keyframe of a loop to the first of the next', () => {
    const sequence = sequenceOf(LINEAR, [10, 0], [60, 50]);
    sequence.setRepeatMode(LOOP);
    expectClose(valuesAt(sequence, 80, 105, -95, 320), [30, 5, 5, 10]);
  });

  it('steps at each keyframe, to the last of those that coincide', () => {
    const sequence = sequenceOf(STEP, [0, 1], [10, 2], [10, 3]);
    expectClose(valuesAt(sequence, 9, 10), [1, 3]);
  });

  it('cuts between coincident keyframes', () => {
    const sequence = sequenceOf(LINEAR, [0, 0], [10, 10], [10, 100], [20, 200]);
    expectClose(valuesAt(sequence, 9, 10, 11), [9, 100, 110]);
  });

  it('uses only the valid range, which may wrap around', () => {
    const sequence = sequenceOf(LINEAR, [40, 8], [5, 99], [20, 4]);
    sequence.setValidRange(2, 0);
    expectClose(valuesAt(sequence, 5, 30, 50), [4, 6, 8]);
  });

  // Halfway, the Hermite curve is (v0 + v1) / 2 + (T0 − T1) / 8. The tangents of the middle key,
  // (80 − 0) / 2, are scaled by 2 × 10 / 40 before it and 2 × 30 / 40 after it; the ends have none.
  const CURVE = [20 - 20 / 8, 60 + 60 / 8];

  it('scales the tangents of a spline for uneven timing', () => {
    expectClose(valuesAt(sequenceOf(SPLINE, [0, 0], [10, 40], [40, 80]), 5, 25), CURVE);
  });

  it('takes the tangents of a looping spline from the neighbouring repeats', () => {
    const sequence = sequenceOf(SPLINE, [0, 0], [25, 8], [50, 0], [75, -8]);
    sequence.setRepeatMode(LOOP);
    // At s = 0.2 the weights of the end value and start tangent are 0.104 and 0.128.
    expectClose(valuesAt(sequence, 5), [0.104 * 8 + 0.128 * 8]);
  });

  it('turns at constant speed with SLERP, the long way if the quaternions say so', () => {
    expectClose(anglesAt(sequenceOf(SLERP, turnAt(0, 0), turnAt(90, 270)), 10, 60), [30, 180]);
  });

  it('makes of SQUAD about one axis a spline of the angle', () => {
    const sequence = sequenceOf(SQUAD, turnAt(0, 0), turnAt(10, 40), turnAt(40, 80));
    expectClose(anglesAt(sequence, 5, 25), CURVE);
  });

  it('normalises the keyframes of quaternion sequences', () => {
    const sequence = sequenceOf(SLERP, [7, 0, 3, 0, 4]);
    expectClose(
      filled(4, (out) => expect(sequence.getKeyframe(0, out)).toBe(7)),
      [0, 0.6, 0, 0.8],
    );
  });

  it('complains of bad timing only when it is played', () => {
    for (const sequence of [
      new KeyframeSequence(1, 1, STEP),
      sequenceOf(STEP, [101, 0]),
      sequenceOf(STEP, [2, 0], [1, 0]),
    ]) {
      expect(() => valuesAt(sequence, 0)).toThrow(IllegalStateException);
    }
  });
});

describe('AnimationController', () => {
  it('changes speed without a jump', () => {
    const controller = new AnimationController();
    controller.setPosition(0, 3000);
    controller.setSpeed(0.5, 3000);
    expect(controller.getPosition(5000)).toBe(1000);
    controller.setSpeed(-2, 5000);
    expect([controller.getPosition(5100), controller.getRefWorldTime()]).toEqual([800, 5000]);
  });

  it('blends the active tracks of a property by weight, without normalising', () => {
    const light = new Light();
    hold(light, INTENSITY, 10).setWeight(0.5);
    hold(light, AnimationTrack.SPOT_ANGLE, 30);
    hold(light, INTENSITY, 100).setActiveInterval(10, 20);
    const intensities = [9, 10, 19, 20].map((time) => (light.animate(time), light.getIntensity()));
    expect(intensities).toEqual([5, 105, 105, 5]);
    expect(light.getSpotAngle()).toBe(30);
  });

  it('leaves the property alone when its weight is zero', () => {
    const light = new Light();
    hold(light, INTENSITY, 10).setWeight(0);
    expect([light.animate(0), light.getIntensity()]).toEqual([FOREVER, 1]);
  });
});

describe('the validity that animate returns', () => {
  it('lasts until the value starts to move, in world time, and for ever after the end', () => {
    const light = new Light();
    attach(light, INTENSITY, sequenceOf(LINEAR, [40, 0], [60, 1])).setSpeed(2, 0);
    const scene = groupOf(light);
    expect([5, 25, 30].map((time) => scene.animate(time))).toEqual([15, 0, FOREVER]);
  });

  it('lasts through a straight segment between equal keyframes, in either direction', () => {
    const light = new Light();
    const controller = attach(light, INTENSITY, sequenceOf(LINEAR, [0, 0], [10, 1], [50, 1]));
    expect(light.animate(20)).toBe(30);
    controller.setSpeed(-1, 20);
    expect(light.animate(20)).toBe(10);
  });

  it('lasts until the next step, or until a controller starts or stops', () => {
    const light = new Light();
    attach(light, INTENSITY, sequenceOf(STEP, [0, 0], [30, 1], [90, 2])).setActiveInterval(10, 50);
    expect([4, 12, 35, 50].map((time) => light.animate(time))).toEqual([6, 18, 15, FOREVER]);
  });
});

describe('animated properties', () => {
  it('are reached through references, and colours are clamped and rounded', () => {
    const [appearance, material] = [new Appearance(), new Material()];
    appearance.setMaterial(material);
    hold(material, AnimationTrack.DIFFUSE_COLOR, 2, -1, 0.2);
    hold(material, AnimationTrack.ALPHA, 0.5);
    hold(material, AnimationTrack.SHININESS, 500);
    appearance.animate(0);
    expect([material.getColor(Material.DIFFUSE), material.getShininess()]).toEqual([
      0x80ff0033, 128,
    ]);
  });

  it('include uniform scale, and flags that switch at one half', () => {
    const light = new Light();
    hold(light, AnimationTrack.SCALE, 3);
    hold(light, AnimationTrack.VISIBILITY, 0.49);
    hold(light, AnimationTrack.PICKABILITY, 0.5);
    light.animate(0);
    expect(filled(3, (out) => light.getScale(out))).toEqual([3, 3, 3]);
    expect([light.isRenderingEnabled(), light.isPickingEnabled()]).toEqual([false, true]);
  });

  it('keep a perspective legal, and leave a generic camera alone', () => {
    const camera = new Camera();
    hold(camera, AnimationTrack.FIELD_OF_VIEW, 400);
    hold(camera, AnimationTrack.NEAR_DISTANCE, -1);
    camera.animate(0);
    expect(camera.getProjection(null)).toBe(Camera.GENERIC);

    camera.setPerspective(60, 1, 1, 10);
    camera.animate(0);
    const [fovy, , near] = filled(4, (out) => camera.getProjection(out));
    expect(Math.fround(fovy!)).toBeLessThan(180);
    expect(Math.fround(near!)).toBeGreaterThan(0);
    expectClose([fovy!, near!], [180, 0]);
  });

  it('round a crop rectangle, and keep that of a background from being negative', () => {
    const background = new Background();
    hold(background, AnimationTrack.CROP, -1.2, 2.6, -5, 7);
    background.animate(0);
    expect(background.crop).toEqual({ x: -1, y: 3, width: 0, height: 7 });
  });

  it('count missing morph weights as zero', () => {
    const { vertices, submeshes } = squareAt(0);
    const mesh = new MorphingMesh(vertices, [vertices, vertices], submeshes, null);
    mesh.setWeights([1, 1]);
    hold(mesh, AnimationTrack.MORPH_WEIGHTS, 0.5);
    mesh.animate(0);
    expect(filled(2, (out) => mesh.getWeights(out))).toEqual([0.5, 0]);
  });

  it('must suit the object, the keyframes and the tracks already there', () => {
    const light = new Light();
    hold(light, AnimationTrack.SCALE, 1);
    for (const call of [
      () => hold(new Fog(), INTENSITY, 1),
      () => hold(light, AnimationTrack.COLOR, 1),
      () => hold(light, AnimationTrack.SCALE, 1, 1, 1),
      () => light.addAnimationTrack(light.getAnimationTrack(0)),
      () => new KeyframeSequence(1, 3, SLERP),
    ]) {
      expect(call).toThrow(IllegalArgumentException);
    }
  });
});
