import { ClassWriter, filesOf } from '../../../src/testing/assembler.ts';
import { Access } from '../../../src/vm/classfile/class-file.ts';
import type { ClassFiles } from '../run-program.ts';
import { addRunMethod, print, startProgram, STATIC } from './printing.ts';

const NAMES = [
  '__proto__',
  'constructor',
  'prototype',
  'if',
  'var',
  'this',
  'then',
  'length',
  'javaClass',
  'valueOf',
  'é',
];

/** Classes, fields and methods with names that mean something in JavaScript, overloaded by type. */
export function obfuscatedNames(): ClassFiles {
  const program = startProgram('ObfuscatedNames');
  const classes = NAMES.map((name) => new ClassWriter(name));

  addRunMethod(program, (code) => {
    classes.forEach((writer, index) => {
      const { name } = writer;
      const intField = writer.field(Access.Public, name, 'I');
      const longField = writer.field(Access.Public, name, 'J');
      const staticField = writer.field(STATIC, name, 'Ljava/lang/String;');
      const intMethod = writer.method(Access.Public, name, '()I', (body) => {
        body.op('aload_0').member('getfield', intField).op('ireturn');
      });
      const longMethod = writer.method(Access.Public, name, '()J', (body) => {
        body.op('aload_0').member('getfield', longField).op('lreturn');
      });

      code
        .type('new', name)
        .op('dup')
        .member('invokespecial', [name, '<init>', '()V'])
        .op('astore_1');
      code.op('aload_1').push({ int: index }).member('putfield', intField);
      code
        .op('aload_1')
        .push(BigInt(index) << 40n)
        .member('putfield', longField);
      code.push(`\`\${${name}}"'\\`).member('putstatic', staticField);
      print(code, 'I', () => code.op('aload_1').member('invokevirtual', intMethod));
      print(code, 'J', () => code.op('aload_1').member('invokevirtual', longMethod));
      print(code, 'Ljava/lang/String;', () => code.member('getstatic', staticField));
    });
  });
  return filesOf(program, ...classes);
}
