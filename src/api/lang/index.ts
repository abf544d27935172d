export {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  ArrayIndexOutOfBoundsException,
  ArithmeticException,
  NullPointerException,
  OutOfMemoryError,
  RuntimeException,
  SecurityException,
} from '../../vm/runtime/exceptions.ts';
export { Throwable } from '../../vm/runtime/throwable.ts';
export { currentTimeMillis, getProperty, println, sleep } from './system.ts';
