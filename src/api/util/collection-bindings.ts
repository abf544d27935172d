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
      'protected int elementCount as checkedCount',
      'protected int capacityIncrement',
      'Vector()',
      'Vector(int)',
      'Vector(int, int)',
      'int size()',
      'boolean isEmpty()',
      'synchronized void setSize(int)',
      'int capacity()',
      'synchronized void ensureCapacity(int)',
      'synchronized void trimToSize()',
      'synchronized void copyInto(Object[])',
      'synchronized Object elementAt(int)',
      'synchronized Object firstElement()',
      'synchronized Object lastElement()',
      'synchronized Enumeration elements()',
      'synchronized void setElementAt(Object, int)',
      'synchronized overridable void addElement(Object)',
      'synchronized void insertElementAt(Object, int)',
      'synchronized overridable void removeElementAt(int)',
      'synchronized boolean removeElement(Object)',
      'synchronized void removeAllElements()',
      'synchronized boolean contains(Object)',
      'synchronized overridable int indexOf(Object)',
      'synchronized overridable int indexOf(Object, int) as indexOfFrom',
      'synchronized int lastIndexOf(Object)',
      'synchronized int lastIndexOf(Object, int) as lastIndexOfFrom',
      'synchronized overridable String toString()',
    ],
  }),
  bindClass('java.util.Stack', Stack, {
    members: [
      'Stack()',
      'synchronized Object push(Object)',
      'synchronized Object pop()',
      'synchronized Object peek()',
      'boolean empty()',
      'synchronized int search(Object)',
    ],
  }),
  bindClass('java.util.Hashtable', Hashtable, {
    members: [
      'Hashtable()',
      'Hashtable(int)',
      'int size()',
      'boolean isEmpty()',
      'synchronized Object get(Object)',
      'synchronized boolean containsKey(Object)',
      'synchronized boolean contains(Object)',
      'synchronized Object put(Object, Object)',
      'synchronized Object remove(Object)',
      'synchronized void clear()',
      'synchronized Enumeration keys()',
      'synchronized Enumeration elements()',
      'protected overridable void rehash()',
      'synchronized overridable String toString()',
    ],
  }),
];
