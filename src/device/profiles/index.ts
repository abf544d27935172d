export { DEFAULT_PROFILE, findProfile, PROFILES } from './catalogue.ts';
export { detectDevice, requireProfile, type DetectedDevice } from './detect.ts';
