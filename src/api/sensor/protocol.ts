import { ConnectionNotFoundException } from '../connector/exceptions.ts';
import { registerProtocol } from '../connector/protocols.ts';
import { currentHub } from './hub.ts';
import { SensorConnection } from './sensor-connection.ts';
import { parseSensorUrl } from './urls.ts';

registerProtocol('sensor', ({ url }) => {
  const [sensor] = currentHub().find(parseSensorUrl(url));
  if (sensor === undefined) throw new ConnectionNotFoundException(`There is no sensor at ${url}`);
  return new SensorConnection(sensor);
});
