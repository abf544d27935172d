import { checkArgument, checkConstant, required } from '../checks.ts';
import { Object3D, type References } from '../object3d.ts';
import type { AnimationController } from './animation-controller.ts';
import type { KeyframeSequence } from './keyframe-sequence.ts';
import { fitsProperty, Property } from './properties.ts';

/** Ties a keyframe sequence to a property and a controller. */
export class AnimationTrack extends Object3D {
  static readonly ALPHA = Property.ALPHA;
  static readonly AMBIENT_COLOR = Property.AMBIENT_COLOR;
  static readonly COLOR = Property.COLOR;
  static readonly CROP = Property.CROP;
  static readonly DENSITY = Property.DENSITY;
  static readonly DIFFUSE_COLOR = Property.DIFFUSE_COLOR;
  static readonly EMISSIVE_COLOR = Property.EMISSIVE_COLOR;
  static readonly FAR_DISTANCE = Property.FAR_DISTANCE;
  static readonly FIELD_OF_VIEW = Property.FIELD_OF_VIEW;
  static readonly INTENSITY = Property.INTENSITY;
  static readonly MORPH_WEIGHTS = Property.MORPH_WEIGHTS;
  static readonly NEAR_DISTANCE = Property.NEAR_DISTANCE;
  static readonly ORIENTATION = Property.ORIENTATION;
  static readonly PICKABILITY = Property.PICKABILITY;
  static readonly SCALE = Property.SCALE;
  static readonly SHININESS = Property.SHININESS;
  static readonly SPECULAR_COLOR = Property.SPECULAR_COLOR;
  static readonly SPOT_ANGLE = Property.SPOT_ANGLE;
  static readonly SPOT_EXPONENT = Property.SPOT_EXPONENT;
  static readonly TRANSLATION = Property.TRANSLATION;
  static readonly VISIBILITY = Property.VISIBILITY;

  /** @internal */ readonly sequence: KeyframeSequence;
  /** @internal */ readonly property: number;
  /** @internal */ controller: AnimationController | null = null;

  constructor(sequence: KeyframeSequence, property: number) {
    super();
    this.sequence = required(sequence, 'sequence');
    checkConstant(property, Property.ALPHA, Property.VISIBILITY, 'property');
    checkArgument(
      fitsProperty(property, sequence.componentCount),
      'The size of the keyframes does not suit the property',
    );
    this.property = property;
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new AnimationTrack(this.sequence, this.property);
  }

  /** @internal */
  override listReferences(into: References): void {
    into.push(this.sequence, this.controller);
  }

  setController(controller: AnimationController | null): void {
    this.controller = controller;
  }

  getController(): AnimationController | null {
    return this.controller;
  }

  getKeyframeSequence(): KeyframeSequence {
    return this.sequence;
  }

  getTargetProperty(): number {
    return this.property;
  }
}
