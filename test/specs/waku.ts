import { pbkdf2Sync } from 'node:crypto';
import { ctr, gcm } from '@noble/ciphers/aes.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { bytesToHex, concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { dh, littleEndian, recover, sign, uncompressed } from './primitives.ts';
import { PublishedSpec } from './published-spec.ts';
import { encodeList } from './rlp.ts';

// 10/WAKU-USAGE, built from its text alone.

export const waku = new PublishedSpec('docs/draft/10-waku-usage.md');

// spec/10/0.1.0/#req-cb9fd16f
export const topicOf = (name: string) => keccak_256(utf8ToBytes(name)).slice(0, 4);

// spec/10/0.1.0/#req-6b4de0fd
export const keyOf = (name: string) => new Uint8Array(pbkdf2Sync(name, '', 65356, 32, 'sha256'));

// spec/10/0.1.0/#req-f2d01b5e
export function plaintextOf(payload: Uint8Array, signer: Uint8Array, paddingByte: number) {
  const width = payload.length < 256 ? 1 : payload.length < 65536 ? 2 : 3;
  const head = concatBytes(Uint8Array.of(width | 0x04), littleEndian(payload.length, width), payload);
  // spec/10/0.1.0/#req-2c8660ac
  const padded = concatBytes(head, new Uint8Array(256 - ((head.length + 65) % 256)).fill(paddingByte));
  // spec/10/0.1.0/#req-ce1017b8
  return concatBytes(padded, sign(keccak_256(padded), signer));
}

// spec/10/0.1.0/#req-f8e7140e
export const encrypt = (key: Uint8Array, nonce: Uint8Array, plaintext: Uint8Array) =>
  concatBytes(gcm(key, nonce).encrypt(plaintext), nonce);

// spec/10/0.1.0/#req-b6fb4566
export function encryptToKey(
  recipient: Uint8Array,
  ephemeral: Uint8Array,
  iv: Uint8Array,
  plaintext: Uint8Array,
) {
  const secret = sha256(concatBytes(Uint8Array.of(0, 0, 0, 1), dh(ephemeral, recipient)));
  const body = concatBytes(iv, ctr(secret.slice(0, 16), iv).encrypt(plaintext));
  return concatBytes(uncompressed(ephemeral), body, hmac(sha256, sha256(secret.slice(16)), body));
}

export function open(key: Uint8Array, data: Uint8Array) {
  // spec/10/0.1.0/#req-605a2441
  const plaintext = gcm(key, data.slice(-12)).decrypt(data.slice(0, -12));
  // spec/10/0.1.0/#req-1957c9d7
  if (!(plaintext[0]! & 0x04)) throw new Error('The envelope is not signed.');
  const start = 1 + (plaintext[0]! & 0x03);
  const end = start + plaintext.slice(1, start).reduceRight((sum, byte) => sum * 256 + byte, 0);
  // spec/10/0.1.0/#req-927a8a5a
  if (end > plaintext.length - 65) throw new Error('The length runs past the signature.');
  return {
    payload: plaintext.slice(start, end),
    signer: recover(keccak_256(plaintext.slice(0, -65)), plaintext.slice(-65)),
  };
}

export function envelopeV1(topic: Uint8Array, data: Uint8Array, sentAt: number) {
  // spec/10/0.1.0/#req-202125af
  const ttl = 15;
  const items = [sentAt + ttl, ttl, topic, data];
  const head = encodeList(items);
  // spec/10/0.1.0/#req-31877b9a
  for (let nonce = 0; ; nonce++) {
    const hash = keccak_256(concatBytes(head, littleEndian(nonce, 8).reverse()));
    const zeros = Math.clz32(new DataView(hash.buffer, hash.byteOffset).getUint32(0));
    if (2 ** zeros / (head.length * ttl) >= 0.002) return encodeList([...items, nonce]);
  }
}

export function envelopeV2(topic: Uint8Array, data: Uint8Array, sentAt: number) {
  return waku.encode('WakuMessage', {
    payload: data,
    // spec/10/0.1.0/#req-ae01aebc
    contentTopic: `/waku/1/0x${bytesToHex(topic)}/rfc26`,
    // spec/10/0.1.0/#req-932e0964
    version: 1,
    timestamp: `${sentAt}000000000`,
  });
}
