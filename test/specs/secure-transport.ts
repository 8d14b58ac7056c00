import { ctr } from '@noble/ciphers/aes.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { compressed, dh, littleEndian, recover, sign } from './primitives.ts';
import { PublishedSpec } from './published-spec.ts';

// 5/SECURE-TRANSPORT, built from its text alone.

export const transport = new PublishedSpec('docs/draft/5-secure-transport.md');

interface Bundle {
  identity: Uint8Array;
  signed_pre_keys: Record<string, { signed_pre_key: Uint8Array; version: number; protocol_version: number }>;
  timestamp: string;
  signature?: Uint8Array;
}

// spec/5/0.1.0/#req-3027578f
function bundleDigest({ signed_pre_keys: keys, timestamp }: Bundle) {
  const parts = Object.keys(keys)
    .sort()
    .flatMap((id) => [utf8ToBytes(id), keys[id]!.signed_pre_key, utf8ToBytes(String(keys[id]!.version))]);
  return keccak_256(concatBytes(...parts, utf8ToBytes(timestamp === '0' ? '' : timestamp)));
}

export function bundleOf(chatKey: Uint8Array, installation: string, preKey: Uint8Array, timestamp: string) {
  const keys = { [installation]: { signed_pre_key: compressed(preKey), version: 1, protocol_version: 1 } };
  const bundle = { identity: compressed(chatKey), signed_pre_keys: keys, timestamp };
  return { ...bundle, signature: sign(bundleDigest(bundle), chatKey) };
}

export function publicMessage(wrapper: Uint8Array, installation: string, bundle: Bundle) {
  return transport.encode('ProtocolMessage', {
    // spec/5/0.1.0/#req-7c70427a
    installation_id: installation,
    // spec/5/0.1.0/#req-771fbfb8
    bundles: [bundle],
    // spec/5/0.1.0/#req-d696e206
    public_message: wrapper,
  });
}

export function openPublicMessage(payload: Uint8Array) {
  const message = transport.decode('ProtocolMessage', payload);
  // spec/5/0.1.0/#req-6cad256a
  const isGenuine = (bundle: Bundle) =>
    Buffer.from(recover(bundleDigest(bundle), bundle.signature!)).equals(bundle.identity);
  // spec/5/0.1.0/#req-22e909b4
  return {
    wrapper: message.public_message as Uint8Array,
    bundles: (message.bundles as Bundle[]).filter(isGenuine),
  };
}

// spec/5/0.1.0/#req-54d20aa2
export const firstSecret = (...shared: [Uint8Array, Uint8Array, Uint8Array]) =>
  keccak_256(concatBytes(...shared));

// spec/5/0.1.0/#req-8466c95d
export function rootStep(rootKey: Uint8Array, own: Uint8Array, theirs: Uint8Array) {
  const keys = hkdf(sha256, dh(own, theirs), rootKey, infoOf('Root step'), 64);
  return { rootKey: keys.slice(0, 32), chainKey: keys.slice(32) };
}

export const chainStep = (chainKey: Uint8Array) => ({
  nextChainKey: hmac(sha256, chainKey, Uint8Array.of(0x0f)),
  messageKey: hmac(sha256, chainKey, Uint8Array.of(0x10)),
});

export function ratchetEncrypt(
  messageKey: Uint8Array,
  header: { key: Uint8Array; n: number; pn: number },
  plaintext: Uint8Array,
) {
  const keys = hkdf(sha256, messageKey, new Uint8Array(32), infoOf('Cipher keys'), 80);
  const body = concatBytes(keys.slice(64), ctr(keys.slice(0, 32), keys.slice(64)).encrypt(plaintext));
  const associated = concatBytes(littleEndian(header.n, 4), littleEndian(header.pn, 4), header.key);
  return concatBytes(body, hmac(sha256, keys.slice(32, 64), concatBytes(associated, body)));
}

function infoOf(name: string) {
  const [, definition] = transport.rows('The ratchet').find(([each]) => each === name)!;
  return utf8ToBytes(/info `(\w+)`/.exec(definition!)![1]!);
}

// spec/5/0.1.0/#req-8c551b55
export const groupIdOf = (...keys: Uint8Array[]) =>
  keccak_256(concatBytes(...keys.sort((a, b) => Buffer.compare(a.slice(1), b.slice(1)))));

// spec/5/0.1.0/#req-9541a219
export const mvdsIdOf = (groupId: Uint8Array, timestamp: number, body: Uint8Array) =>
  sha256(concatBytes(utf8ToBytes('MESSAGE_ID'), groupId, littleEndian(timestamp, 8), body));
