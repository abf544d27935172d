export { LCDLight } from './lcd-light.ts';
export { Vibration } from './vibration.ts';
