import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ByteStream } from '../../device/network/byte-stream.ts';
import { createLoneSwitchboard } from '../../device/network/lone-switchboard.ts';
import { MemoryExchanges } from '../../device/network/memory-exchange.ts';
import { createFixedPermissions } from '../../device/ports/permissions.ts';
import { loadSuite } from '../../suite/load.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import { IllegalArgumentException, SecurityException } from '../../vm/runtime/exceptions.ts';
import { Connector } from '../connector/index.ts';
import { EOFException, IOException } from '../io/exceptions.ts';
import { launchJar } from '../launch/launch.ts';
import { captureState } from '../state/capture.ts';
import { resumeState } from '../state/resume.ts';
import { AsyncDataInput } from './index.ts';

function phoneAmong(neighbours) {
  const network = { open: async () => switchboard };
  const { device } = createTestPhone({ host: { network } });
  const switchboard = createLoneSwitchboard(device, neighbours);
  return device;
}

async function connectTwo() {
  const neighbours = new MemoryExchanges();
  const host = phoneAmong(neighbours);
  const server = await Connector.open('socket://:7000');
  const guest = phoneAmong(neighbours);
  const near = await Connector.open('socket://localhost:7000');
  host.enter();
  return { host, guest, near, far: await server.acceptAndOpen() };
}

describe('a socket between two phones', () => {
  it('gives a TypeScript app what was written, and then the end', async () => {
    const { guest, near, far } = await connectTwo();
    const output = far.openDataOutputStream();
    output.writeInt(-5);
    output.writeUTF('naïve');
    output.writeBytes(new Int8Array(1_000_000).fill(7));
    output.close();

    guest.enter();
    const input = new AsyncDataInput(near.openInputStream());
    expect([await input.readInt(), await input.readUTF()]).toEqual([-5, 'naïve']);
    expect((await input.readBytes(1_000_000)).at(-1)).toBe(7);
    await expect(input.readByte()).rejects.toBeInstanceOf(EOFException);
  });

  it('ends with the other app, and does not wake the app that has ended', async () => {
    const { host, guest, near, far } = await connectTwo();
    const outcomes = [];
    const note = (outcome) => outcomes.push(outcome);
    new AsyncDataInput(far.openInputStream()).readByte().then(note, note);
    host.dispose();

    guest.enter();
    expect(await new AsyncDataInput(near.openInputStream()).readAll()).toHaveLength(0);
    expect(() => near.openOutputStream().write(1)).toThrow(IOException);
    await guest.loop.runFor(10);
    expect(outcomes).toEqual([]);
  });
});

it('gives an IOException to threads that use a socket from before a save state', async () => {
  const jar = readFileSync('e2e/midlets/network/sockets/sockets.jar');
  const suite = loadSuite({ jar, fileName: 'sockets.jar' });
  const before = createTestPhone({ suite }).device;
  await launchJar(before, 0);
  // One thread now waits to write, and the other sleeps before it reads.
  await before.loop.runFor(500);
  const state = captureState(before);

  const { device, heard } = createTestPhone({ suite });
  await resumeState(device, { state });
  await device.loop.runFor(2000);
  expect(heard.out.split('\n')).toEqual([
    'accept java.io.IOException',
    'writer waits true',
    'unexpected java.io.IOException: The connection is closed.',
    '',
  ]);
});

describe('HttpConnection', () => {
  function phoneOnline(headers = [], allowed = ['network']) {
    const requests = [];
    const request = async (sent) => {
      requests.push(sent);
      return { status: 200, message: 'OK', headers, stream: ByteStream.pair()[0] };
    };
    const network = { open: async () => ({ request }) };
    createTestPhone({ host: { network, permissions: createFixedPermissions(allowed) } });
    return requests;
  }

  it.each([
    ['http://a.example', ['http', 'a.example', 80, null, null, null]],
    ['HTTPS://a.example/b/c?d=?#e', ['https', 'a.example', 443, '/b/c', 'd=?', 'e']],
    ['http://a.example:81?', ['http', 'a.example', 81, null, '', null]],
  ])('knows the parts of %s', async (url, parts) => {
    phoneOnline();
    const http = await Connector.open(url);
    const names = ['Protocol', 'Host', 'Port', 'File', 'Query', 'Ref'];
    expect(names.map((name) => http[`get${name}`]())).toEqual(parts);
  });

  it.each(['http://', 'http:a.example', 'http://a.example:99999/', 'http://a.example@b.example/'])(
    'refuses %s',
    async (url) => {
      phoneOnline();
      await expect(Connector.open(url)).rejects.toBeInstanceOf(IllegalArgumentException);
    },
  );

  it('checks the permission when it is opened', async () => {
    phoneOnline([], []);
    await expect(Connector.open('http://a.example/')).rejects.toBeInstanceOf(SecurityException);
  });

  it('ignores changes once the output is open, and refuses them once it is sent', async () => {
    const requests = phoneOnline();
    const http = await Connector.open('http://a.example/');
    expect(() => http.setRequestMethod('PUT')).toThrow(IOException);
    expect(() => http.setRequestProperty('A', '1\r\nB: 2')).toThrow(IllegalArgumentException);
    http.setRequestProperty('Accept', '1');
    http.setRequestProperty('ACCEPT', '2');
    const output = http.openOutputStream();
    http.setRequestProperty('Late', '3');
    output.write(7);
    output.close();
    expect(() => http.setRequestProperty('Later', '4')).toThrow(IOException);

    await http.getResponseCode();
    expect(requests).toMatchObject([
      { method: 'POST', headers: [['ACCEPT', '2']], bytes: Uint8Array.of(7) },
    ]);
  });

  it('reads numbers and all three forms of date from headers', async () => {
    phoneOnline([
      ['Date', 'Sun, 06 Nov 1994 08:49:37 GMT'],
      ['Expires', 'Sunday, 06-Nov-94 08:49:37 GMT'],
      ['Last-Modified', 'Sun Nov  6 08:49:37 1994'],
      ['Age', '12'],
    ]);
    const http = await Connector.open('http://a.example/');
    const dates = [await http.getDate(), http.getExpiration(), http.getLastModified()];
    expect(dates).toEqual(Array(3).fill(784_111_777_000));
    expect([http.getHeaderFieldInt('AGE', 1), http.getHeaderFieldInt('Date', 1)]).toEqual([12, 1]);
    expect(http.getHeaderFieldDate('Age', 1)).toBe(1);
    expect([http.getHeaderFieldKey(3), http.getHeaderFieldAt(4)]).toEqual(['Age', null]);
    expect([await http.getLength(), await http.getType()]).toEqual([-1, null]);
  });
});
