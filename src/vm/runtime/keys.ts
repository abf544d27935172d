// The property names under which fields, methods and types live on JavaScript objects. Each is a
// hash, so no name from a jar can be `__proto__` or end up in generated code. A jar can pick names
// whose hashes collide, so a key also spells its types: an object never passes for a number.
import { type Signature, valueTypeOf } from '../classfile/descriptors.ts';

/** 53 bits, in base 36. */
function digest(text: string): string {
  let low = 0x9e3779b9;
  let high = 0x85ebca6b;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = Math.imul(low ^ unit, 0xcc9e2d51);
    low ^= low >>> 15;
    high = Math.imul(high ^ unit, 0x1b873593) + low;
    high ^= high >>> 13;
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}

/** A package-private method has a key of its package, so that only that package overrides it. */
export function methodKey(
  id: string,
  { parameters, result }: Signature,
  privateToPackage?: string,
): string {
  const scope = privateToPackage === undefined ? '' : `.${privateToPackage}`;
  return `m${parameters.join('')}_${result ?? 'V'}$${digest(id + scope)}`;
}

export function fieldKey(className: string, name: string, descriptor: string): string {
  return `f${valueTypeOf(descriptor)}$${digest(`${className}.${name}.${descriptor}`)}`;
}

/** True on the prototype of every class that is, extends or implements the named one. */
export function typeKey(className: string): string {
  return `t$${digest(className)}`;
}

/** Like `typeKey`, but a jar gets it only by truly extending or implementing the library's type. */
export function libraryTypeKey(className: string): string {
  return `l$${digest(className)}`;
}

/** Tells a class's members apart. Both parts may hold any character, so one's length is in it. */
export function memberId(name: string, descriptor: string): string {
  return `${name.length}:${name}${descriptor}`;
}
