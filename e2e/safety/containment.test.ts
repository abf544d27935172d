import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { JavaBoolean } from '../../src/api/lang/boxes.ts';
import { System } from '../../src/api/lang/system.ts';
import { launchJar } from '../../src/api/launch/launch.ts';
import { List } from '../../src/api/lcdui/list.ts';
import { ALL_PACKAGES, loadPackages } from '../../src/api/packages.ts';
import { ClassWriter } from '../../src/testing/assembler.ts';
import { createTestPhone } from '../../src/testing/test-phone.ts';
import { linkLibrary } from '../../src/vm/binding/library.ts';
import { Access } from '../../src/vm/classfile/class-file.ts';
import { parseSignature } from '../../src/vm/classfile/descriptors.ts';
import { JavaObject } from '../../src/vm/runtime/java-object.ts';
import { fieldKey, methodKey } from '../../src/vm/runtime/keys.ts';
import { takeThrown } from '../../src/vm/runtime/registers.ts';
import { print, STATIC } from '../jvm/assembled/printing.ts';
import { construct, intArray, OBJECT, outcomeOf, STRING } from './bytecode.ts';
import { jarOf, suiteOf } from './jars.ts';

const VERIFY_ERROR = /^java\.lang\.VerifyError: [^\n]+$/;
const VECTOR = 'java/util/Vector';
const IMAGE = 'javax/microedition/lcdui/Image';
const COMMAND = 'javax/microedition/lcdui/Command';
const STORE = 'javax/microedition/rms/RecordStore';
const TRUE = ['java/lang/Boolean', 'TRUE', 'Ljava/lang/Boolean;'];
const OUT = ['java/lang/System', 'out', 'Ljava/io/PrintStream;'];
const SELECT = ['javax/microedition/lcdui/List', 'SELECT_COMMAND', `L${COMMAND};`];
const ADD = [VECTOR, 'addElement', `(L${OBJECT};)V`];

/** All that a jar shares with the page and with other players. */
function sharedThings() {
  const builtIns = [Object, Function, Array, String, Number, Int32Array];
  return {
    keys: [globalThis, ...builtIns, ...builtIns.map((type) => type.prototype)].map(Reflect.ownKeys),
    constants: JSON.stringify([JavaBoolean.TRUE, List.SELECT_COMMAND, System.out]),
  };
}

let neighbour;
let untouched;

beforeAll(async () => {
  neighbour = createTestPhone({ suite: suiteOf(jarOf('state/busy')) });
  await launchJar(neighbour.device, 0);
  await neighbour.device.loop.runFor(100);
  untouched = sharedThings();
});

afterEach(async () => {
  expect(sharedThings()).toEqual(untouched);
  await neighbour.device.loop.runFor(5);
  expect(neighbour.heard.uncaught).toEqual([]);
});

afterAll(() => neighbour.device.dispose());

describe('a name from a jar', () => {
  it.each([
    '__proto__',
    'constructor',
    'prototype',
    'toString',
    'javaClass',
    'libraryPrototype',
    'x=globalThis,y',
    '"+(globalThis.a=1)+"',
    "'+(globalThis.a=1)+'",
    '`${globalThis.a=1}`',
    '*/globalThis.a=1/*',
    '\n}),globalThis.a=1,(function(){',
    '\u2028globalThis.a=1',
  ])('is only a name, for a class, a field, a method or a constant: %j', async (name) => {
    const outcome = await outcomeOf((code, _, others) => {
      const named = new ClassWriter(name);
      others.push(named);
      const own = named.field(Access.Public, name, `L${STRING};`);
      const shared = named.field(STATIC, name, `L${name};`);
      const getter = named.method(
        Access.Public | Access.Synchronized,
        name,
        `()L${STRING};`,
        (body) => body.op('aload_0').member('getfield', own).op('areturn'),
      );
      construct(code, name)
        .op('dup')
        .member('putstatic', shared)
        .push(name)
        .member('putfield', own);
      print(code, `L${STRING};`, () =>
        code.member('getstatic', shared).type('checkcast', name).member('invokevirtual', getter),
      );
      code.member('getstatic', shared).member('getfield', [OBJECT, name, `L${OBJECT};`]);
    });
    const [firstLine] = name.split('\n');
    expect(outcome).toBe(`${name}\njava.lang.NoSuchFieldError: java.lang.Object.${firstLine}`);
  });

  it('cannot borrow part of a descriptor, to pass an object as a number', async () => {
    const outcome = await outcomeOf((code, program) => {
      program.method(STATIC, 'f', '(ILa(Lb;)V', (body) => body.op('return'));
      code.push('constructor').member('invokestatic', ['Program', 'f(ILa', '(Lb;)V']);
    });
    expect(outcome).toBe('java.lang.NoSuchMethodError: Program.f(ILa(Lb;)V');
  });

  it('cannot do so for a field either', async () => {
    const outcome = await outcomeOf((code, program) => {
      program.field(STATIC, 'x', 'La:I');
      code.member('getstatic', ['Program', 'x:La', 'I']);
    });
    expect(outcome).toBe('java.lang.NoSuchFieldError: Program.x:La');
  });

  it('cannot do so by a collision of hashes, since keys differ in more than the hash', () => {
    const withoutHash = (key) => key.split('$')[0];
    const methods = ['(I)V', '(La;)V', '(J)V', '()I', '()La;'].map(parseSignature);
    const keys = [
      ...methods.map((signature) => methodKey('a', signature)),
      ...['I', 'F', 'La;'].map((descriptor) => fieldKey('A', 'a', descriptor)),
    ];
    expect(new Set(keys.map(withoutHash)).size).toBe(keys.length);
  });

  it("does not replace one of the library's classes", async () => {
    const outcome = await outcomeOf((code, _, others) => {
      others.push(new ClassWriter(VECTOR));
      print(code, 'I', () =>
        construct(code, VECTOR).member('invokevirtual', [VECTOR, 'size', '()I']),
      );
    });
    expect(outcome).toBe('0\n');
  });
});

describe('ill-typed bytecode ends in a VerifyError', () => {
  const guarded = (code, write) => {
    write(code.label('try'));
    code.label('end').op('return').label('catch').op('return');
    code.handler('try', 'end', 'catch', 'java/lang/Exception');
  };

  it.each(
    Object.entries({
      'an object as an index': (code) => intArray(code).push('constructor').op('aaload'),
      'a number as an object': (code) => code.op('iconst_1 arraylength'),
      'a number from an array as an object': (code) =>
        intArray(construct(code, VECTOR)).op('iconst_0 aaload').member('invokevirtual', ADD),
      'a return address as an object': (code) =>
        code.jump('jsr', 'next').label('next').member('invokevirtual', [OBJECT, 'hashCode', '()I']),
      'a read from what is no array': (code) => code.push('text').op('iconst_0 aaload'),
      'a write to what is no array': (code) =>
        code.member('getstatic', TRUE).op('iconst_0 iconst_1 iastore'),
      'the same inside a try block': (code) =>
        guarded(code, () => construct(code, VECTOR).op('iconst_0 iconst_1 iastore')),
      'an object stored in an int[]': (code) => intArray(code).op('iconst_0 aload_0 aastore'),
      'an int[] as a long[]': (code) => intArray(code).op('iconst_0 lconst_1 lastore'),
      'a throw of what is no Throwable': (code) => code.push('text').op('athrow'),
      'a throw of an exception without its constructor': (code) =>
        code.type('new', 'java/lang/Error').op('athrow'),
      'an object of an array class': (code) => code.type('new', '[I'),
      'an object of an interface': (code) => code.type('new', 'java/lang/Runnable'),
      'a virtual call on another class': (code) =>
        code.op('aload_0 aload_0').member('invokevirtual', ADD),
      'a direct call on another class': (code) =>
        code.member('getstatic', OUT).op('aload_0').member('invokespecial', ADD),
      "an interface's method on a class that lacks it": (code) =>
        code
          .member('getstatic', OUT)
          .op('iconst_1')
          .member('invokespecial', ['java/io/DataOutput', 'write', '(I)V']),
      'an argument of another class': (code) =>
        intArray(code).member('invokestatic', [IMAGE, 'createImage', `(L${IMAGE};)L${IMAGE};`]),
      'an array of another type': (code) =>
        intArray(code).member('invokestatic', [STRING, 'valueOf', `([C)L${STRING};`]),
      "a class that claims to implement one of the library's classes": (code, _, others) => {
        others.push(new ClassWriter('Liar', OBJECT, [IMAGE]));
        construct(code, 'Liar').member('invokestatic', [
          IMAGE,
          'createImage',
          `(L${IMAGE};)L${IMAGE};`,
        ]);
      },
      'a receiver whose constructor never ran': (code) =>
        code.type('new', STORE).member('invokevirtual', [STORE, 'getNumRecords', '()I']),
      'an argument whose constructor never ran': (code) =>
        code
          .type('new', STRING)
          .member('invokestatic', ['java/lang/Integer', 'parseInt', `(L${STRING};)I`]),
      'a constructor run twice': (code) =>
        construct(code, VECTOR).member('invokespecial', [VECTOR, '<init>', '()V']),
      "another class's constructor": (code) =>
        code.type('new', STORE).member('invokespecial', [VECTOR, '<init>', '()V']),
      "a constructor that skips the library's nearest class": (code) =>
        code.type('new', 'java/util/Stack').member('invokespecial', [VECTOR, '<init>', '()V']),
      'a constructor on a string literal': (code) =>
        code.push('text').member('invokespecial', [STRING, '<init>', '()V']),
      'a constructor on a shared constant': (code) =>
        code
          .member('getstatic', TRUE)
          .op('iconst_0')
          .member('invokespecial', [TRUE[0], '<init>', '(Z)V']),
      'a field put on a shared constant': (code, program) =>
        code
          .member('getstatic', SELECT)
          .op('aload_0')
          .member('putfield', program.field(0, 'x', `L${OBJECT};`)),
      "another type put in the library's field": (code) =>
        construct(code, VECTOR)
          .op('aload_0')
          .member('putfield', [VECTOR, 'elementData', `[L${OBJECT};`]),
      'an override that returns another type': (code, program) => {
        program.method(Access.Public, 'toString', `()L${STRING};`, (body) =>
          intArray(body).op('areturn'),
        );
        code.op('aload_0').member('invokestatic', [STRING, 'valueOf', `(L${OBJECT};)L${STRING};`]);
      },
      'a result of another kind': (code, program) =>
        code.member(
          'invokestatic',
          program.method(STATIC, 'f', '()I', (body) => body.push('text').op('areturn')),
        ),
      'a malformed descriptor in a call': (code) =>
        code.member('invokestatic', ['Program', 'f', 'I)V']),
      'a jump into an instruction': (code) => code.op('goto').raw(0, 1),
    }),
  )('%s', async (_, script) => {
    expect(await outcomeOf(script)).toMatch(VERIFY_ERROR);
  });

  it('for every method of the library that gets an object of another class', async () => {
    const stranger = new JavaObject();
    const accepting = [];
    for (const javaClass of linkLibrary(await loadPackages(ALL_PACKAGES)).values()) {
      for (const method of javaClass.methods) {
        const isOpenToAll = method.isStatic || javaClass.name === OBJECT;
        if (isOpenToAll && /^\((Ljava\/lang\/Object;)*\)/.test(method.descriptor)) continue;
        method.code(0, ...Array.from({ length: 30 }, () => stranger));
        if (!/VerifyError|AbstractMethodError/.test(takeThrown()?.summary())) {
          accepting.push(method.toString() + method.descriptor);
        }
      }
    }
    expect(accepting).toEqual([]);
  });
});

describe('a class is refused', () => {
  it.each([
    ['cannot extend java.lang.String', () => [new ClassWriter('A', STRING)]],
    ['inherits from itself', () => [new ClassWriter('A', 'B'), new ClassWriter('B', 'A')]],
    [
      'has a malformed method descriptor',
      () =>
        [new ClassWriter('A')].filter((a) =>
          a.method(STATIC, 'f', 'V', (body) => body.op('return')),
        ),
    ],
  ])('that %s', async (cause, makeClasses) => {
    const outcome = await outcomeOf((code, _, others) => {
      others.push(...makeClasses());
      code.type('new', 'A');
    });
    expect(outcome).toMatch(
      new RegExp(`^java.lang.NoClassDefFoundError: The class file A.class ${cause}`),
    );
  });
});

describe('bytecode that needs no refusal', () => {
  it("leaves the library's static fields as they are", async () => {
    const outcome = await outcomeOf((code) => {
      code.op('aconst_null').member('putstatic', TRUE);
      print(code, `L${OBJECT};`, () => code.member('getstatic', TRUE));
    });
    expect(outcome).toBe('true\n');
  });

  it('reads a local of another kind as zero', async () => {
    const outcome = await outcomeOf((code) => {
      code.push('constructor').op('astore_1');
      print(code, 'I', () => code.op('iload_1'));
    });
    expect(outcome).toBe('0\n');
  });

  it('is pre-empted in a loop that only looks as if it ended soon', async () => {
    const outcome = await outcomeOf((code) => {
      print(code, 'I', () => code.op('iconst_1'));
      code.op('iconst_0 istore_1').label('loop').op('lload_1 iconst_4').jump('if_icmpge', 'end');
      code.op('pop').local('iinc', 1, 1).jump('goto', 'loop').label('end');
    }, 20);
    expect(outcome).toBe('1\n');
  });

  it("cannot stand in for the library's own methods by their TypeScript names", async () => {
    const outcome = await outcomeOf((code, _, others) => {
      const subclass = new ClassWriter('Odd', VECTOR);
      others.push(subclass);
      for (const name of ['outOfBounds', 'constructor', 'valueOf']) {
        subclass.method(Access.Public, name, `(I)L${OBJECT};`, (body) =>
          body.op('aconst_null athrow'),
        );
      }
      subclass.field(Access.Public, 'slots', 'I');
      construct(code, 'Odd')
        .op('iconst_1')
        .member('invokevirtual', [VECTOR, 'elementAt', `(I)L${OBJECT};`]);
    });
    expect(outcome).toContain('java.lang.ArrayIndexOutOfBoundsException: 1 >= 0');
  });
});
