export { Random } from './random.ts';
export { Timer, TimerTask } from './timer.ts';
