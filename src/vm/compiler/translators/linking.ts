// Resolves what an instruction names. A failure becomes code that throws when it is reached.
import type { MemberReference } from '../../classfile/constant-pool.ts';
import type { JavaClass, JavaField, JavaMethod } from '../../runtime/java-class.ts';
import { LinkFailure } from '../../runtime/link-failure.ts';
import type { Translation } from '../translation.ts';

function orFail<T>(translation: Translation, result: T | LinkFailure): T | undefined {
  if (!(result instanceof LinkFailure)) return result;
  translation.stack.emit(translation.fault('failToLink', translation.constant(result)));
  return undefined;
}

export function resolveClass(translation: Translation, name: string): JavaClass | undefined {
  return orFail(translation, translation.loader.findClass(name));
}

export function resolveField(
  translation: Translation,
  reference: MemberReference,
  isStatic: boolean,
): JavaField | undefined {
  return orFail(translation, translation.loader.findField(reference, isStatic));
}

export function resolveMethod(
  translation: Translation,
  reference: MemberReference,
  isStatic: boolean,
): JavaMethod | undefined {
  return orFail(translation, translation.loader.findMethod(reference, isStatic));
}
