// The package's entry would bring a player with an audio context of its own.
import { AMR } from 'web-amr/dist/vendor/amrnb.js';
import { serve } from './serve.ts';

serve((file: Uint8Array) => {
  const samples = AMR.decode(file);
  if (samples === null) throw new Error('the file is damaged.');
  return samples;
});
