import { join } from 'node:path';
import { DIST_FOLDER } from '../../src/automation/runtime-files.ts';

export const SITE_FOLDER = join(DIST_FOLDER, 'site');
export const COUNTER_JAR = 'e2e/midlets/app/counter/counter.jar';
export const LISTENER_JAR = 'e2e/midlets/app/listener/listener.jar';
export const PYRAMID_JAR = 'e2e/midlets/m3g/pyramid/pyramid.jar';
