import { expect } from '@playwright/test';
import { test } from './phones.ts';

test('sockets and datagrams join apps in two tabs, without a server or a question', async ({
  openTab,
}) => {
  const [host, guest] = [await openTab(), await openTab()];
  await host.play(['pong datagram://:7000', 'serve socket://:7000']);
  await host.says('listening 7000');
  await guest.play(['ping datagram://localhost:7000 knock']);
  await guest.says('datagram knock');
  await host.says('datagram knock', 'listening 7000');

  await guest.play([
    'serve socket://:7000',
    'call socket://localhost:7001 hello',
    'call socket://localhost:7000 hello',
    'call socket://127.0.0.1:7000 hold',
    'serve socket://:7000',
  ]);
  await guest.says(
    /IOException: Port 7000 is in use/,
    /ConnectionNotFoundException: No app in this browser listens on port 7001/,
    'answered HTTP/1.0 200 OK',
  );
  await host.says('asked hello', 'asked hold');

  await host.page.close();
  await guest.says(/IOException: The other phone has gone/, 'listening 7000');
  await expect(guest.page.getByRole('alertdialog')).toHaveCount(0);
});

test('a message waits for its number and its port, and names its sender', async ({ openTab }) => {
  const [first, second] = [await openTab(), await openTab()];
  await first.play(['text sms://+15555550102:5000 early', 'hear sms://:6000']);
  await first.says('sent', 'hearing');
  await second.play(['hear sms://:5000', 'text sms://5550101:6000 back']);
  await second.says('hearing', 'sms://+15555550101 early', 'sent');
  await first.says('sms://+15555550102 back');
});

test('a push starts an app that has closed, for as long as its player is in the page', async ({
  openTab,
}) => {
  const [sleeper, caller] = [await openTab(), await openTab()];
  await sleeper.play(['register socket://:7000 127.*', 'exit now'], {
    attributes: {
      'MIDlet-Push-1': 'sms://:5000, Main, *',
      'Do-When-Pushed': 'hear sms://:5000;serve socket://:7000',
    },
  });
  await sleeper.says('[exit]');
  await caller.play(['text sms://+15555550101:5000 wake', 'call socket://localhost:7000 hello']);
  await sleeper.says('hearing', 'sms://+15555550102 wake', 'listening 7000', 'asked hello');
  await caller.says('sent', 'answered HTTP/1.0 200 OK');

  await sleeper.play(['alarm 1500', 'exit now']);
  await sleeper.says('[exit]', '[exit]');
  await caller.play(['call socket://localhost:7000 hello']);
  await caller.says(/ConnectionNotFoundException/);
});
