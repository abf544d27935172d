import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { AnimationTrack } from './animation/animation-track.ts';
import { applyTracks, FOREVER } from './animation/apply-tracks.ts';
import type { Animators } from './animation/properties.ts';
import { checkArgument, checkIndex, checkLength, required } from './checks.ts';
import { copyFields } from './copy-fields.ts';

/** The objects that another refers to, with `null` where it could but does not. */
export type References = (Object3D | null)[];

const NO_ANIMATORS: Animators = {};

/** Anything that can be part of a 3D world. */
export abstract class Object3D extends JavaObject {
  private userID = 0;
  private userObject: unknown = null;
  /** In order of target property, so that the tracks to be blended are neighbours. */
  private readonly tracks: AnimationTrack[] = [];

  /** @internal Any valid object of the same API class, for `duplicate` to overwrite. */
  protected abstract createBlank(): Object3D;

  /** @internal How animated values reach each property that can be animated. */
  protected animators(): Animators {
    return NO_ANIMATORS;
  }

  /** @internal Appends the direct references. */
  listReferences(into: References): void {
    for (const track of this.tracks) into.push(track);
  }

  /** Animates all that is reachable, and tells for how long nothing would change again. */
  animate(time: number): number {
    let validity = FOREVER;
    // References cannot form a cycle, and an object that is shared gets the same values again.
    const pending: References = [this];
    while (pending.length > 0) {
      const object = pending.pop();
      if (!object) continue;
      object.listReferences(pending);
      if (object.tracks.length === 0) continue;
      validity = applyTracks(object, object.tracks, object.animators(), time, validity);
    }
    return validity;
  }

  /** An object of an app's own subclass is duplicated as one of the API class. */
  duplicate(): Object3D {
    return copyFields(this, this.createBlank(), 'userObject');
  }

  /** Of several objects with that ID, one of the nearest. */
  find(userID: number): Object3D | null {
    const reached: References = [this];
    for (const object of reached) {
      if (object?.userID === userID) return object;
      object?.listReferences(reached);
    }
    return null;
  }

  getReferences(references: References | null): number {
    const listed: References = [];
    this.listReferences(listed);
    const present = listed.filter((object) => object !== null);
    if (references !== null) {
      checkLength(references, present.length, 'references');
      present.forEach((object, i) => (references[i] = object));
    }
    return present.length;
  }

  setUserID(userID: number): void {
    this.userID = userID | 0;
  }

  getUserID(): number {
    return this.userID;
  }

  setUserObject(userObject: unknown): void {
    this.userObject = userObject;
  }

  getUserObject(): unknown {
    return this.userObject;
  }

  addAnimationTrack(track: AnimationTrack): void {
    const { property, sequence } = required(track, 'animationTrack');
    checkArgument(property in this.animators(), 'The object lacks the property of the track');
    checkArgument(!this.tracks.includes(track), 'The track is already attached');
    const partner = this.tracks.find((other) => other.property === property) ?? track;
    checkArgument(
      partner.sequence.componentCount === sequence.componentCount,
      'Another track of the same property has keyframes of another size',
    );
    const position = this.tracks.findLastIndex((other) => other.property <= property) + 1;
    this.tracks.splice(position, 0, track);
  }

  getAnimationTrack(index: number): AnimationTrack {
    checkIndex(index, this.tracks.length, 'Track');
    return this.tracks[index]!;
  }

  removeAnimationTrack(track: AnimationTrack | null): void {
    const index = track === null ? -1 : this.tracks.indexOf(track);
    if (index >= 0) this.tracks.splice(index, 1);
  }

  getAnimationTrackCount(): number {
    return this.tracks.length;
  }
}
