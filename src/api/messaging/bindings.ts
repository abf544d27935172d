import { currentDevice } from '../../device/current-device.ts';
import { bindClass, bindInterface, type ApiPackage } from '../../vm/binding/binding.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import type { InputStream } from '../io/input-stream.ts';
import { isRangeWithin } from '../lang/checks.ts';
import { MessageConnection, MessagePorts } from './message-connection.ts';
import { MessagePart, SizeExceededException } from './message-part.ts';
import { BinaryMessage, TextMessage } from './message.ts';
import { MultipartMessage } from './multipart-message.ts';
import './protocols.ts';

const WMA = 'javax.wireless.messaging';
const PART_NAMES = 'String, String, String, String';
const ADDRESS = ['String getAddress()', 'void setAddress(String)'];

type PartNames = [mimeType: string, id: string, location: string | null, encoding: string | null];

function partOfRange(
  bytes: Int8Array | null,
  offset: number,
  length: number,
  ...names: PartNames
): MessagePart {
  if (!isRangeWithin(bytes?.length ?? 0, offset, length)) {
    throw new IllegalArgumentException(`The contents have no ${length} bytes at ${offset}.`);
  }
  return new MessagePart(bytes?.subarray(offset, offset + length) ?? null, ...names);
}

function partOfStream(stream: InputStream | null, ...names: PartNames): MessagePart {
  return new MessagePart(stream?.readAll() ?? null, ...names);
}

const bindings = [
  bindInterface(`${WMA}.Message`, { members: [...ADDRESS, 'java.util.Date getTimestamp()'] }),
  bindInterface(`${WMA}.TextMessage`, {
    interfaces: ['Message'],
    members: ['String getPayloadText()', 'void setPayloadText(String)'],
  }),
  bindInterface(`${WMA}.BinaryMessage`, {
    interfaces: ['Message'],
    members: ['byte[] getPayloadData()', 'void setPayloadData(byte[])'],
  }),
  bindInterface(`${WMA}.MultipartMessage`, {
    interfaces: ['Message'],
    members: [
      ...ADDRESS,
      'boolean addAddress(String, String)',
      'String[] getAddresses(String)',
      'boolean removeAddress(String, String)',
      'void removeAddresses()',
      'void removeAddresses(String) as removeAddressesOf',
      'void addMessagePart(MessagePart) throws SizeExceededException',
      'MessagePart getMessagePart(String)',
      'MessagePart[] getMessageParts()',
      'boolean removeMessagePart(MessagePart)',
      'boolean removeMessagePartId(String)',
      'boolean removeMessagePartLocation(String)',
      'String getStartContentId()',
      'void setStartContentId(String)',
      'String getSubject()',
      'void setSubject(String)',
      'String getHeader(String)',
      'void setHeader(String, String)',
    ],
  }),
  bindInterface(`${WMA}.MessageConnection`, {
    interfaces: ['javax.microedition.io.Connection'],
    constants: MessageConnection,
    members: [
      'static final String TEXT_MESSAGE',
      'static final String BINARY_MESSAGE',
      'static final String MULTIPART_MESSAGE',
      'Message newMessage(String)',
      'Message newMessage(String, String) as newMessageTo',
      'int numberOfSegments(Message)',
      'async void send(Message) throws IOException, InterruptedIOException',
      'async Message receive() throws IOException, InterruptedIOException',
      'void setMessageListener(MessageListener) throws IOException',
    ],
  }),
  bindInterface(`${WMA}.MessageListener`, {
    members: ['void notifyIncomingMessage(MessageConnection)'],
  }),
  bindClass(`${WMA}.MessagePart`, MessagePart, {
    members: [
      `MessagePart(byte[], ${PART_NAMES}) throws SizeExceededException`,
      [`MessagePart(byte[], int, int, ${PART_NAMES}) throws SizeExceededException`, partOfRange],
      [
        `MessagePart(InputStream, ${PART_NAMES}) throws IOException, SizeExceededException`,
        partOfStream,
      ],
      'byte[] getContent()',
      'InputStream getContentAsStream()',
      'int getLength()',
      'String getMIMEType()',
      'String getContentID()',
      'String getContentLocation()',
      'String getEncoding()',
      'overridable boolean equals(Object)',
      'overridable int hashCode()',
      'overridable String toString()',
    ],
  }),
  bindClass(`${WMA}.SizeExceededException`, SizeExceededException, {
    members: ['SizeExceededException(String)'],
  }),
  bindClass(`${WMA}.Text`, TextMessage, { hidden: true, interfaces: ['TextMessage'] }),
  bindClass(`${WMA}.Binary`, BinaryMessage, { hidden: true, interfaces: ['BinaryMessage'] }),
  bindClass(`${WMA}.Multipart`, MultipartMessage, {
    hidden: true,
    interfaces: ['MultipartMessage'],
  }),
  bindClass(`${WMA}.MessagePort`, MessageConnection, {
    hidden: true,
    interfaces: ['MessageConnection'],
  }),
];

export default {
  bindings,
  stateClasses: { 'messaging.MessagePorts': MessagePorts },
  afterRestore: () => currentDevice().state(MessagePorts).reopen(),
} satisfies ApiPackage;
