import { secp256k1 } from '@noble/curves/secp256k1.js';
import { concatBytes } from '@noble/hashes/utils.js';

// 6/PAYLOADS puts the recovery ID last, and noble puts it first.

export function sign(digest: Uint8Array, privateKey: Uint8Array): Uint8Array {
  const signature = secp256k1.sign(digest, privateKey, { prehash: false, format: 'recovered' });
  return concatBytes(signature.subarray(1), signature.subarray(0, 1));
}

/** The compressed key that made a signature. */
export function recover(digest: Uint8Array, signature: Uint8Array): Uint8Array {
  const recoveryFirst = concatBytes(signature.subarray(64), signature.subarray(0, 64));
  return secp256k1.recoverPublicKey(recoveryFirst, digest, { prehash: false });
}
