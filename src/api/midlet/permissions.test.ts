import { describe, expect, it } from 'vitest';
import { createFixedPermissions } from '../../device/ports/permissions.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import { SecurityException } from '../../vm/runtime/exceptions.ts';
import { ConnectionNotFoundException } from '../connector/exceptions.ts';
import { MIDlet } from './midlet.ts';
import { requirePermission } from './permissions.ts';

class App extends MIDlet {
  startApp() {}
}

function start(permissions) {
  const offered = [];
  const userInterface = { offerLink: (link) => offered.push(link) };
  createTestPhone({ host: { permissions, userInterface } });
  return { app: new App(), offered };
}

const asking = (answer) => ({ answerFor: () => undefined, request: async () => answer });

describe('requirePermission', () => {
  it('answers at once where nobody has to be asked', () => {
    start(createFixedPermissions(['camera']));
    expect(requirePermission('camera')).toBeUndefined();
    expect(() => requirePermission('microphone')).toThrow(SecurityException);
  });

  it('refuses everything on a host without permissions', () => {
    start(undefined);
    expect(() => requirePermission('camera')).toThrow(SecurityException);
  });

  it('waits for the user, whose refusal is a SecurityException', async () => {
    start(asking(false));
    await expect(requirePermission('network')).rejects.toBeInstanceOf(SecurityException);
  });
});

describe('MIDlet.platformRequest', () => {
  it('offers web, tel and mailto links without exiting, and no others', () => {
    const { app, offered } = start(createFixedPermissions(['platformRequest']));
    const links = ['https://a.example/', 'tel:123', 'mailto:a@a.example', ''];
    expect(links.map((link) => app.platformRequest(link))).toEqual([false, false, false, false]);
    expect(() => app.platformRequest('javascript:1')).toThrow(ConnectionNotFoundException);
    expect(() => app.platformRequest('file:///c:/a')).toThrow(ConnectionNotFoundException);
    expect(offered).toEqual(links);
  });

  it.each([true, false])('offers the link only once the user has said yes: %s', async (answer) => {
    const { app, offered } = start(asking(answer));
    const request = app.platformRequest('tel:123');
    expect(offered).toEqual([]);
    await Promise.allSettled([request]);
    expect(offered).toEqual(answer ? ['tel:123'] : []);
  });
});

describe('MIDlet.checkPermission', () => {
  it.each([
    ['javax.microedition.io.Connector.http', 1],
    ['javax.microedition.media.control.RecordControl', 0],
    ['javax.microedition.media.control.VideoControl.getSnapshot', -1],
    ['javax.wireless.messaging.sms.send', 1],
    ['javax.microedition.io.Connector.comm', 0],
    [null, 0],
  ])('gives for %s %i', (name, code) => {
    const { app } = start({ answerFor: (kind) => ({ network: true, microphone: false })[kind] });
    expect(app.checkPermission(name)).toBe(code);
  });
});
