// Calls and messages, which fail as they do when the user refuses or there is no signal.
import { currentDevice } from '../../../device/current-device.ts';
import { Exception, IOException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { checkArgument } from '../../lcdui/checks.ts';
import { NativeMem } from '../native-mem.ts';

export class NotAllowedException extends Exception {}

export class Call extends JavaObject {
  static start(): never {
    throw new NotAllowedException('The phone cannot make calls');
  }
}

export class PhoneBook extends JavaObject {
  /** Null, since no call was ever missed. */
  static getMDN(): null {
    return null;
  }
}

export class SMS extends JavaObject {
  static send(): never {
    throw new IOException('The network is not available');
  }
}

export interface ConnectionListener {
  receiveData(data: Int8Array): void;
}

/** Only the loopback has another end. */
export class DataConnection extends NativeMem {
  private readonly isLoopback: boolean;
  private listener: ConnectionListener | null = null;

  constructor(address: string) {
    super();
    checkArgument(/^(SMS|IRDA|INTERNAL):/i.test(address), 'address', address);
    this.isLoopback = /^INTERNAL:/i.test(address);
  }

  getListener(): ConnectionListener | null {
    return this.listener;
  }

  setListener(listener: ConnectionListener | null): void {
    this.listener = listener;
  }

  send(data: Int8Array): void {
    if (!this.isLoopback) throw new NotAllowedException('No other phone is in reach');
    if (this.listener) currentDevice().events.post(this.listener, 'receiveData', data.slice());
  }
}
