// Runs on the audio thread, and hands what it hears to the page.
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, type: typeof AudioWorkletProcessor): void;

class MicrophoneTap extends AudioWorkletProcessor {
  process([input]: Float32Array[][]): boolean {
    if (input?.[0] !== undefined) this.port.postMessage(input[0].slice());
    return true;
  }
}

registerProcessor('midlet-gl-microphone', MicrophoneTap);

export {};
