/** `midlet-gl`: what nearly every app needs. Each folder that is not here is `midlet-gl/<folder>`. */
export * from './api/connector/index.ts';
export * from './api/game/index.ts';
export * from './api/graphics/index.ts';
export * from './api/io/index.ts';
export * from './api/lang/index.ts';
export * from './api/lcdui/index.ts';
export * from './api/midlet/index.ts';
export * from './api/util/index.ts';
export { defineApp, type AppDefinition } from './browser/app-definition.ts';
