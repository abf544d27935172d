import type { JavaMethod } from '../runtime/java-class.ts';
import type { DeclaredMember } from './declarations.ts';

export interface LibraryMethod {
  readonly member: DeclaredMember;
  /** Whether library code that calls it must reach an override in the jar. */
  readonly isOverridable: boolean;
}

/** The declaration behind each method of the library. */
export const libraryMethods = new WeakMap<JavaMethod, LibraryMethod>();
