// The interfaces of JSR 256, as Java sees them.
import { bindInterface, type Binding } from '../../vm/binding/binding.ts';
import { ChannelInfo } from './channel-info.ts';
import { Condition } from './conditions.ts';
import { SensorConnection } from './sensor-connection.ts';
import { SensorInfo } from './sensor-info.ts';

export const SENSOR = 'javax.microedition.sensor';
export const CONTROL = `${SENSOR}.control`;
export const CONDITION_TESTS = ['boolean isMet(double)', 'boolean isMet(Object) as isMetByObject'];

const BUFFERING = 'int, long, boolean, boolean, boolean';

/** Declares each constant that `holder` has. */
function constantsOf(holder: object): string[] {
  return Object.entries(holder).map(
    ([name, value]) => `static final ${typeof value === 'string' ? 'String' : 'int'} ${name}`,
  );
}

export const sensorInterfaces: readonly Binding[] = [
  bindInterface(`${SENSOR}.SensorInfo`, {
    constants: SensorInfo,
    members: [
      ...constantsOf(SensorInfo),
      'String getQuantity()',
      'String getContextType()',
      'String getModel()',
      'String getDescription()',
      'String getUrl()',
      'ChannelInfo[] getChannelInfos()',
      'int getConnectionType()',
      'int getMaxBufferSize()',
      'String[] getPropertyNames()',
      'Object getProperty(String)',
      'boolean isAvailable()',
      'boolean isAvailabilityPushSupported()',
      'boolean isConditionPushSupported()',
    ],
  }),
  bindInterface(`${SENSOR}.ChannelInfo`, {
    constants: ChannelInfo,
    members: [
      ...constantsOf(ChannelInfo),
      'String getName()',
      'int getDataType()',
      'int getScale()',
      'Unit getUnit()',
      'float getAccuracy()',
      'MeasurementRange[] getMeasurementRanges()',
    ],
  }),
  bindInterface(`${SENSOR}.SensorConnection`, {
    interfaces: ['javax.microedition.io.Connection'],
    constants: SensorConnection,
    members: [
      ...constantsOf(SensorConnection),
      'SensorInfo getSensorInfo()',
      'int getState()',
      'Channel getChannel(ChannelInfo)',
      'Data[] getData(int) throws IOException as getDataBlocking',
      `Data[] getData(${BUFFERING}) throws IOException as getDataBlocking`,
      'void setDataListener(DataListener, int)',
      `void setDataListener(DataListener, ${BUFFERING})`,
      'void removeDataListener()',
      'int[] getErrorCodes()',
      'String getErrorText(int)',
    ],
  }),
  bindInterface(`${SENSOR}.Channel`, {
    members: [
      'ChannelInfo getChannelInfo()',
      'String getChannelUrl()',
      'void addCondition(ConditionListener, Condition)',
      'Condition[] getConditions(ConditionListener)',
      'void removeCondition(ConditionListener, Condition)',
      'void removeConditionListener(ConditionListener)',
      'void removeAllConditions()',
    ],
  }),
  bindInterface(`${SENSOR}.Data`, {
    members: [
      'ChannelInfo getChannelInfo()',
      'double[] getDoubleValues()',
      'int[] getIntValues()',
      'Object[] getObjectValues()',
      'long getTimestamp(int)',
      'float getUncertainty(int)',
      'boolean isValid(int)',
    ],
  }),
  bindInterface(`${SENSOR}.Condition`, {
    constants: Condition,
    members: [...constantsOf(Condition), ...CONDITION_TESTS],
  }),

  bindInterface(`${SENSOR}.ConditionListener`, {
    members: ['void conditionMet(SensorConnection, Data, Condition)'],
  }),
  bindInterface(`${SENSOR}.DataListener`, {
    members: ['void dataReceived(SensorConnection, Data[], boolean)'],
  }),
  bindInterface(`${SENSOR}.DataAndErrorListener`, {
    interfaces: ['DataListener'],
    members: ['void errorReceived(SensorConnection, int, long)'],
  }),
  bindInterface(`${SENSOR}.SensorListener`, {
    members: ['void sensorAvailable(SensorInfo)', 'void sensorUnavailable(SensorInfo)'],
  }),

  bindInterface(`${CONTROL}.Controllable`, {
    members: ['Control getControl(String)', 'Control[] getControls()'],
  }),
  bindInterface(`${CONTROL}.Control`, { members: ['String getName()', 'void execute()'] }),
  bindInterface(`${CONTROL}.StartControl`, { interfaces: ['Control'] }),
  bindInterface(`${CONTROL}.StopControl`, { interfaces: ['Control'] }),
  bindInterface(`${CONTROL}.SampleRateControl`, {
    interfaces: ['Control'],
    members: ['float getSampleRate()', 'float[] getSampleRates()', 'void setSampleRate(float)'],
  }),
  bindInterface(`${CONTROL}.MeasurementRangeControl`, {
    interfaces: ['Control'],
    imports: [SENSOR],
    members: [
      'MeasurementRange getMeasurementRange(ChannelInfo)',
      'void setMeasurementRange(ChannelInfo, MeasurementRange)',
    ],
  }),
];
