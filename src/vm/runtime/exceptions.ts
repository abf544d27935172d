// The exceptions that the virtual machine itself throws. The rest are in `api/lang`.
import { Throwable } from './throwable.ts';

export class Exception extends Throwable {}
export class ClassNotFoundException extends Exception {}
export class InterruptedException extends Exception {}
export class IOException extends Exception {}

export class RuntimeException extends Exception {}
export class ArithmeticException extends RuntimeException {}
export class ArrayStoreException extends RuntimeException {}
export class ClassCastException extends RuntimeException {}
export class IllegalArgumentException extends RuntimeException {}
export class IllegalThreadStateException extends IllegalArgumentException {}
export class IllegalMonitorStateException extends RuntimeException {}
export class IllegalStateException extends RuntimeException {}
export class IndexOutOfBoundsException extends RuntimeException {}
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class NegativeArraySizeException extends RuntimeException {}
export class NullPointerException extends RuntimeException {}
export class SecurityException extends RuntimeException {}

/** `java.lang.Error`. */
export class JavaError extends Throwable {}
export class NoClassDefFoundError extends JavaError {}
export class VirtualMachineError extends JavaError {}
export class OutOfMemoryError extends VirtualMachineError {}

// CLDC has no classes for these faults; an app catches them as `Error`.
export class StackOverflowError extends VirtualMachineError {}
export class AbstractMethodError extends JavaError {}
export class NoSuchFieldError extends JavaError {}
export class NoSuchMethodError extends JavaError {}
export class VerifyError extends JavaError {}
