import { expect, it } from 'vitest';
import { JavaObject } from '../../src/vm/runtime/java-object.ts';
import { bindClass, bindInterface } from '../../src/vm/binding/binding.ts';
import { declareClasses } from '../../src/vm/binding/declarations.ts';
import { describeApi } from './bound.ts';
import { writeStubClass } from './stub-class.ts';

class Base extends JavaObject {}
class Job extends Base {
  static readonly BIG = 2n ** 40n;
}

const api = describeApi(
  declareClasses([
    bindClass('java.lang.Object', JavaObject),
    bindInterface('a.I', { members: ['void run()'] }),
    bindClass('a.Base', Base, {
      hidden: true,
      interfaces: ['I'],
      members: ['Base()', 'int size()'],
    }),
    bindClass('a.Job', Job, { modifier: 'final', members: ['static final bigint BIG'] }),
  ]),
);

it('the API shows the members of a hidden class, and of interfaces, on the visible class', () => {
  expect(api.has('a/Base')).toBe(false);
  expect(api.get('a/Job')).toMatchObject({
    superName: 'java/lang/Object',
    interfaces: ['a/I'],
    members: [
      { name: 'BIG', constant: 1099511627776n },
      { name: 'size', flags: ['public'] },
      { name: 'run', flags: ['public'] },
    ],
  });
});

it('a stub class has the layout of the JVM specification', () => {
  const job = api.get('a/Job');
  const stub = writeStubClass({ ...job, interfaces: [], members: job.members.slice(0, 1) });
  const utf8 = (text: string) =>
    `01 ${text.length.toString(16).padStart(4, '0')} ${Buffer.from(text).toString('hex')}`;
  const expected = [
    'cafebabe 0003 002d 000a',
    `${utf8('a/Job')} 07 0001 ${utf8('java/lang/Object')} 07 0003`,
    `05 0000010000000000 ${utf8('ConstantValue')} ${utf8('BIG')} ${utf8('J')}`,
    '0031 0002 0004 0000',
    '0001 0019 0008 0009 0001 0007 00000002 0005',
    '0000 0000',
  ];
  expect(Buffer.from(stub).toString('hex')).toBe(expected.join('').replaceAll(' ', ''));
});
