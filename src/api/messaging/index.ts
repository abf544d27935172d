import './protocols.ts';

export { MessageConnection, type MessageListener } from './message-connection.ts';
export { MessagePart, SizeExceededException } from './message-part.ts';
export { BinaryMessage, TextMessage, type Message } from './message.ts';
export { MultipartMessage } from './multipart-message.ts';
