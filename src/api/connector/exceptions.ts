import { IOException } from '../io/exceptions.ts';

export class ConnectionNotFoundException extends IOException {}
