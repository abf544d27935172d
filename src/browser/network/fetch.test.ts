import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { HTTP_TIMEOUT_MS, WINDOW_BYTES } from '../../device/network/limits.ts';
import { fetchForApp } from './fetch.ts';

const url = 'http://game.example/';
const request = { url, method: 'GET', headers: [], bytes: new Uint8Array(0) };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function answerWith(source) {
  const seen = {};
  vi.stubGlobal('fetch', async (_, { signal }) => {
    seen.signal = signal;
    const start = (body) => signal.addEventListener('abort', () => body.error(signal.reason));
    const response = new Response(new ReadableStream({ start, ...source }));
    return Object.defineProperty(response, 'url', { value: url });
  });
  return seen;
}

it('gives up on a server that never answers', async () => {
  vi.stubGlobal(
    'fetch',
    (_, { signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject)),
  );
  const outcome = fetchForApp(request).catch((error) => error.message);
  await vi.advanceTimersByTimeAsync(HTTP_TIMEOUT_MS);
  expect(await outcome).toBe('game.example did not answer in 30 seconds.');
});

it('gives up on a server that stops in the middle', async () => {
  answerWith({});
  const { stream } = await fetchForApp(request);
  await vi.advanceTimersByTimeAsync(HTTP_TIMEOUT_MS);
  expect(stream.failure).toBe('game.example stopped sending.');
});

it('takes an endless body only as fast as the app, and lets go when it closes', async () => {
  const seen = answerWith({ pull: (body) => body.enqueue(new Uint8Array(10_000)) });
  const { stream } = await fetchForApp(request);
  await vi.advanceTimersByTimeAsync(2 * HTTP_TIMEOUT_MS);
  expect([stream.available, stream.failure]).toEqual([WINDOW_BYTES, undefined]);
  stream.close();
  expect(seen.signal.aborted).toBe(true);
});
