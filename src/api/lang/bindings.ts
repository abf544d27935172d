import { bindClass, bindException, type ApiPackage } from '../../vm/binding/binding.ts';
import { identityHashCode } from '../../vm/runtime/java-object.ts';
import { boxBindings } from './box-bindings.ts';
import { arraycopy } from './core/arraycopy.ts';
import { coreBindings } from './core/bindings.ts';
import {
  IllegalAccessException,
  InstantiationException,
  NumberFormatException,
  stringIndexOutOfRange,
  StringIndexOutOfBoundsException,
} from './exceptions.ts';
import { mathBinding } from './math-binding.ts';
import { Reference, WeakReference } from './references.ts';
import { stringBindings } from './string-bindings.ts';
import { currentTimeMillis, getProperty, Runtime, System } from './system.ts';

const bindings = [
  ...coreBindings,
  ...stringBindings,
  ...boxBindings,
  mathBinding,
  bindException('java.lang.IllegalAccessException', IllegalAccessException),
  bindException('java.lang.InstantiationException', InstantiationException),
  bindException('java.lang.NumberFormatException', NumberFormatException),
  bindClass('java.lang.StringIndexOutOfBoundsException', StringIndexOutOfBoundsException, {
    members: [
      'StringIndexOutOfBoundsException()',
      'StringIndexOutOfBoundsException(String)',
      ['StringIndexOutOfBoundsException(int)', stringIndexOutOfRange],
    ],
  }),
  bindClass('java.lang.System', System, {
    modifier: 'final',
    members: [
      'static final PrintStream out',
      'static final PrintStream err',
      ['static void arraycopy(Object, int, Object, int, int)', arraycopy],
      ['static long currentTimeMillis()', currentTimeMillis],
      ['static String getProperty(String)', getProperty],
      [
        'static int identityHashCode(Object)',
        (object: object | null) => (object === null ? 0 : identityHashCode(object)),
      ],
      'static void exit(int)',
      'static void gc()',
    ],
  }),
  bindClass('java.lang.Runtime', Runtime, {
    members: [
      'static Runtime getRuntime()',
      'long totalMemory()',
      'long freeMemory()',
      ['void exit(int)', () => System.exit()],
      ['void gc()', () => System.gc()],
    ],
  }),
  bindClass('java.lang.ref.Reference', Reference, {
    modifier: 'abstract',
    members: ['Object get()', 'void clear()'],
  }),
  bindClass('java.lang.ref.WeakReference', WeakReference, { members: ['WeakReference(Object)'] }),
];

export default { bindings } satisfies ApiPackage;
