import { JavaObject } from '../../vm/runtime/java-object.ts';

/** The root of Siemens' classes. It has no members, but compiled code names it. */
export class NativeMem extends JavaObject {}
