import { bindClass, bindInterface, type ApiClass, type Binding } from '../../vm/binding/binding.ts';
import { ArrayEnumeration } from './enumeration.ts';
import { Hashtable, HashtableEnumerator } from './hashtable.ts';
import { Stack } from './stack.ts';
import { Vector, VectorEnumerator } from './vector.ts';

function bindEnumerator(name: string, type: ApiClass): Binding {
  return bindClass(`java.util.${name}`, type, { hidden: true, interfaces: ['Enumeration'] });
}

export const collectionBindings: Binding[] = [
  bindInterface('java.util.Enumeration', {
    members: ['boolean hasMoreElements()', 'Object nextElement()'],
  }),
  bindEnumerator('ArrayEnumeration', ArrayEnumeration),
  bindEnumerator('VectorEnumerator', VectorEnumerator),
  bindEnumerator('HashtableEnumerator', HashtableEnumerator),
  bindClass('java.util.Vector', Vector, {
    members: [
      'protected Object[] elementData',
      'protected int elementCount',
      'protected int capacityIncrement',
      'Vector()',
      'Vector(int)',
      'Vector(int, int)',
      'int size()',
      'boolean isEmpty()',
      'void setSize(int)',
      'int capacity()',
      'void ensureCapacity(int)',
      'void trimToSize()',
      'void copyInto(Object[])',
      'Object elementAt(int)',
      'Object firstElement()',
      'Object lastElement()',
      'Enumeration elements()',
      'void setElementAt(Object, int)',
      'overridable void addElement(Object)',
      'void insertElementAt(Object, int)',
      'overridable void removeElementAt(int)',
      'boolean removeElement(Object)',
      'void removeAllElements()',
      'boolean contains(Object)',
      'overridable int indexOf(Object)',
      'overridable int indexOf(Object, int) as indexOfFrom',
      'int lastIndexOf(Object)',
      'int lastIndexOf(Object, int) as lastIndexOfFrom',
      'overridable String toString()',
    ],
  }),
  bindClass('java.util.Stack', Stack, {
    members: [
      'Stack()',
      'Object push(Object)',
      'Object pop()',
      'Object peek()',
      'boolean empty()',
      'int search(Object)',
    ],
  }),
  bindClass('java.util.Hashtable', Hashtable, {
    members: [
      'Hashtable()',
      'Hashtable(int)',
      'int size()',
      'boolean isEmpty()',
      'Object get(Object)',
      'boolean containsKey(Object)',
      'boolean contains(Object)',
      'Object put(Object, Object)',
      'Object remove(Object)',
      'void clear()',
      'Enumeration keys()',
      'Enumeration elements()',
      'protected overridable void rehash()',
      'overridable String toString()',
    ],
  }),
];
