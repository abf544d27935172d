import { ByteReader, ClassFormatError } from './byte-reader.ts';
import type { ValueType } from './descriptors.ts';

/** One instruction, with the short and wide forms folded into the plain one. */
export interface Instruction {
  readonly pc: number;
  /** The position of the instruction after it. */
  next: number;
  /** The mnemonic; but all loads are `load`, stores `store`, and returns of a value `returnvalue`. */
  name: string;
  /** For `load`, `store` and `returnvalue`. */
  type: ValueType;
  /** A local, an entry of the constant pool, or the type code of `newarray`. */
  index: number;
  /** A constant, an increment, or a number of dimensions. */
  value: number;
  /** Where it may jump. For a switch, the default and then one for each key. */
  targets: readonly number[];
  keys: readonly number[];
}

const withEach = (prefixes: string, names: string): string[] =>
  names.split(' ').flatMap((name) => prefixes.split('').map((prefix) => prefix + name));
const numbered = (names: string[]): string[] =>
  names.flatMap((name) => [0, 1, 2, 3].map((index) => `${name}_${index}`));

/** By opcode. */
export const MNEMONICS: readonly string[] = [
  'nop aconst_null iconst_-1 iconst_0 iconst_1 iconst_2 iconst_3 iconst_4 iconst_5',
  'lconst_0 lconst_1 fconst_0 fconst_1 fconst_2 dconst_0 dconst_1 bipush sipush ldc ldc_w ldc2_w',
  ...withEach('ilfda', 'load'),
  ...numbered(withEach('ilfda', 'load')),
  ...withEach('ilfdabcs', 'aload'),
  ...withEach('ilfda', 'store'),
  ...numbered(withEach('ilfda', 'store')),
  ...withEach('ilfdabcs', 'astore'),
  'pop pop2 dup dup_x1 dup_x2 dup2 dup2_x1 dup2_x2 swap',
  ...withEach('ilfd', 'add sub mul div rem neg'),
  ...withEach('il', 'shl shr ushr and or xor'),
  'iinc i2l i2f i2d l2i l2f l2d f2i f2l f2d d2i d2l d2f i2b i2c i2s lcmp fcmpl fcmpg dcmpl dcmpg',
  'ifeq ifne iflt ifge ifgt ifle if_icmpeq if_icmpne if_icmplt if_icmpge if_icmpgt if_icmple',
  'if_acmpeq if_acmpne goto jsr ret tableswitch lookupswitch',
  ...withEach('ilfda', 'return'),
  'return getstatic putstatic getfield putfield invokevirtual invokespecial invokestatic',
  'invokeinterface unknown new newarray anewarray arraylength athrow checkcast instanceof',
  'monitorenter monitorexit wide multianewarray ifnull ifnonnull goto_w jsr_w',
].flatMap((names) => names.split(' '));

const TYPES: Readonly<Record<string, ValueType>> = { i: 'I', l: 'J', f: 'F', d: 'D', a: 'A' };
const NONE: readonly number[] = [];

/** What a mnemonic says before any operand is read. */
interface Form {
  readonly name: string;
  readonly type: ValueType;
  /** The number at the end of `iload_2` or `iconst_5`. */
  readonly implied: number | undefined;
}

const FORMS = MNEMONICS.map((mnemonic): Form => {
  const [, prefix = '', stem, implied] =
    /^([ilfda])(load|store|const|return)(?:_(-?\d))?$/.exec(mnemonic) ?? [];
  const name = stem === 'return' ? 'returnvalue' : (stem ?? mnemonic);
  return { name, type: TYPES[prefix] ?? 'I', implied: implied ? Number(implied) : undefined };
});

export function decodeInstructions(bytes: Uint8Array): Instruction[] {
  const reader = new ByteReader(bytes);
  const instructions: Instruction[] = [];
  while (reader.position < bytes.length) instructions.push(readInstruction(reader));
  return instructions;
}

export function decodeInstructionAt(bytes: Uint8Array, pc: number): Instruction {
  const reader = new ByteReader(bytes);
  reader.skip(pc);
  return readInstruction(reader);
}

function readInstruction(reader: ByteReader): Instruction {
  const pc = reader.position;
  let form = FORMS[reader.u8()];
  const isWide = form?.name === 'wide';
  if (isWide) form = FORMS[reader.u8()];
  if (form === undefined || form.name === 'unknown' || form.name === 'wide') {
    throw new ClassFormatError(`has an instruction at ${pc} that Java ME lacks`);
  }

  const { name, type, implied } = form;
  const instruction: Instruction = {
    pc,
    next: 0,
    name,
    type,
    index: implied ?? 0,
    value: implied ?? 0,
    targets: NONE,
    keys: NONE,
  };
  if (implied === undefined) readOperands(reader, instruction, isWide);
  instruction.next = reader.position;
  return instruction;
}

function readOperands(reader: ByteReader, instruction: Instruction, isWide: boolean): void {
  const { name, pc } = instruction;
  switch (name) {
    case 'load':
    case 'store':
    case 'ret':
      instruction.index = isWide ? reader.u16() : reader.u8();
      return;
    case 'iinc':
      instruction.index = isWide ? reader.u16() : reader.u8();
      instruction.value = isWide ? reader.i16() : reader.i8();
      return;
    case 'bipush':
    case 'sipush':
      instruction.name = 'const';
      instruction.value = name === 'bipush' ? reader.i8() : reader.i16();
      return;
    case 'ldc':
    case 'newarray':
      instruction.index = reader.u8();
      return;
    case 'ldc_w':
    case 'ldc2_w':
      instruction.name = 'ldc';
      instruction.index = reader.u16();
      return;
    case 'getstatic':
    case 'putstatic':
    case 'getfield':
    case 'putfield':
    case 'invokevirtual':
    case 'invokespecial':
    case 'invokestatic':
    case 'new':
    case 'anewarray':
    case 'checkcast':
    case 'instanceof':
      instruction.index = reader.u16();
      return;
    case 'invokeinterface':
      instruction.index = reader.u16();
      reader.skip(2);
      return;
    case 'multianewarray':
      instruction.index = reader.u16();
      instruction.value = reader.u8();
      return;
    case 'goto_w':
    case 'jsr_w':
      instruction.name = name.slice(0, -2);
      instruction.targets = [pc + reader.i32()];
      return;
    case 'tableswitch':
    case 'lookupswitch':
      readSwitch(reader, instruction);
      return;
    default:
      if (name === 'goto' || name === 'jsr' || name.startsWith('if')) {
        instruction.targets = [pc + reader.i16()];
      }
  }
}

function readSwitch(reader: ByteReader, instruction: Instruction): void {
  reader.skip(-reader.position & 3);
  const keys: number[] = [];
  const targets = [instruction.pc + reader.i32()];

  const firstKey = instruction.name === 'tableswitch' ? reader.i32() : undefined;
  const count = firstKey === undefined ? reader.i32() : reader.i32() - firstKey + 1;
  for (let index = 0; index < count; index++) {
    keys.push(firstKey === undefined ? reader.i32() : firstKey + index);
    targets.push(instruction.pc + reader.i32());
  }

  instruction.name = 'switch';
  instruction.keys = keys;
  instruction.targets = targets;
}
