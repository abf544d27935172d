import { bindClass, bindException, type ApiPackage } from '../../vm/binding/binding.ts';
import { collectionBindings } from './collection-bindings.ts';
import { EmptyStackException, NoSuchElementException } from './exceptions.ts';
import { Random, SeedSource } from './random.ts';
import { timeBindings } from './time-bindings.ts';
import { TimerQueue } from './timer.ts';

const bindings = [
  ...collectionBindings,
  ...timeBindings,
  bindClass('java.util.EmptyStackException', EmptyStackException, {
    members: ['EmptyStackException()'],
  }),
  bindException('java.util.NoSuchElementException', NoSuchElementException),
  bindClass('java.util.Random', Random, {
    members: [
      'Random()',
      'Random(bigint)',
      'overridable void setSeed(bigint)',
      'protected overridable int next(int)',
      'int nextInt()',
      'int nextInt(int)',
      'bigint nextLong()',
      'float nextFloat()',
      'double nextDouble()',
    ],
  }),
];

export default { bindings, stateClasses: { SeedSource, TimerQueue } } satisfies ApiPackage;
