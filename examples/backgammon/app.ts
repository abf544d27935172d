import { defineApp } from 'midlet-gl';
import { Backgammon } from './backgammon.ts';

export default defineApp({
  name: 'Backgammon',
  vendor: 'midlet-gl',
  midlet: Backgammon,
  resources: { 'icon.png': new URL('./icon.png', import.meta.url) },
  icon: 'icon.png',
});
