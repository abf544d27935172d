import { toByteString } from '../encodings.ts';

const SNIFFED_BYTES = 1024;

const FORMATS: readonly (readonly [start: RegExp, description: string])[] = [
  [/^$/, 'it is empty'],
  [/^Rar!/, 'it is a RAR archive. Unpack it first'],
  [/^7z¼¯/, 'it is a 7-Zip archive. Unpack it first'],
  [/^.\x8b/, 'it is a gzip file. Unpack it first'],
  [/^Êþº¾/, 'it is a single Java class'],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer. Download the real file'],
  [/<!doctype html|<html/i, 'it is a web page. The download may have failed'],
  [/^MIDlet-[\w-]+:/m, 'it is a JAD, which only describes an app'],
];

/** What a file that was taken for a zip really is, as the end of a sentence. */
export function describeOtherFormat(bytes: Uint8Array): string | undefined {
  const start = toByteString(bytes.subarray(0, SNIFFED_BYTES));
  return FORMATS.find(([pattern]) => pattern.test(start))?.[1];
}
