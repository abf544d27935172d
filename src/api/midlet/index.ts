import '../graphics/load-all.ts';

export { MIDletStateChangeException } from './exceptions.ts';
export { MIDlet } from './midlet.ts';
