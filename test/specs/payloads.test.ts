import { secp256k1 } from '@noble/curves/secp256k1.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { bytesToHex, concatBytes } from '@noble/hashes/utils.js';
import { describe, expect, test } from 'vitest';
import { PublishedSpec } from './published-spec.ts';
import { recover, sign } from './primitives.ts';

const stable = new PublishedSpec('docs/stable/6-payloads.md');
const draft = new PublishedSpec('docs/draft/6-payloads.md');

function wrap(spec: PublishedSpec, type: string, payload: Uint8Array): Uint8Array {
  const signature = sign(keccak_256(payload), spec.bytes('author_private'));
  return spec.encode('ApplicationMetadataMessage', { signature, payload, type });
}

function messageId(spec: PublishedSpec, wrapper: Uint8Array): Uint8Array {
  return keccak_256(concatBytes(spec.bytes('author_uncompressed'), wrapper));
}

describe.each([
  { edition: 'stable', spec: stable },
  { edition: 'draft', spec: draft },
])('6/PAYLOADS, $edition edition', ({ spec }) => {
  const privateKey = spec.bytes('author_private');
  const payload = spec.bytes('chat_payload');

  test('the public key belongs to the private key', () => {
    expect(spec.bytes('author_uncompressed')).toEqual(secp256k1.getPublicKey(privateKey, false));
  });

  test('the payload is the first example, serialized', () => {
    expect(payload).toEqual(spec.encode('ChatMessage', spec.examples('ChatMessage')[0]!));
  });

  test('the signature covers the Keccak-256 of the payload and yields the author', () => {
    const digest = keccak_256(payload);
    expect(spec.bytes('chat_payload_hash')).toEqual(digest);
    expect(spec.bytes('chat_signature')).toEqual(sign(digest, privateKey));
    expect(recover(digest, spec.bytes('chat_signature'))).toEqual(secp256k1.getPublicKey(privateKey));
  });

  test('the wrapper and the message ID follow from the payload', () => {
    const wrapper = wrap(spec, 'CHAT_MESSAGE', payload);
    expect(spec.bytes('chat_wrapper')).toEqual(wrapper);
    expect(spec.bytes('chat_message_id')).toEqual(messageId(spec, wrapper));
  });

  test('the second example replies to the first and mentions its author', () => {
    expect(spec.examples('ChatMessage')[1]).toMatchObject({
      response_to: `0x${bytesToHex(spec.bytes('chat_message_id'))}`,
      text: expect.stringContaining(`@0x${bytesToHex(spec.bytes('author_uncompressed'))}`),
    });
  });

  test.each(spec.rows('Clock of a new message'))('new clock: %s', (_, now, highest, clock) => {
    const floor = highest === 'none' ? 0 : Number(highest) + 1;
    expect(Number(clock)).toBe(Math.max(Number(now), floor));
  });

  test.each(spec.rows('Clock of a received message'))('received clock: %s', (_, time, clock, outcome) => {
    expect(outcome).toBe(Number(clock) - Number(time) > 120_000 ? 'discard' : 'keep');
  });
});

describe('6/PAYLOADS, reactions', () => {
  const reaction = draft.examples('EmojiReaction')[0]!;

  test('the example reacts to the chat message', () => {
    expect(reaction.message_id).toBe(`0x${bytesToHex(draft.bytes('chat_message_id'))}`);
  });

  test('the payload, the wrapper and the message ID follow from the example', () => {
    const payload = draft.encode('EmojiReaction', reaction);
    const wrapper = wrap(draft, 'EMOJI_REACTION', payload);
    expect(draft.bytes('reaction_payload')).toEqual(payload);
    expect(draft.bytes('reaction_wrapper')).toEqual(wrapper);
    expect(draft.bytes('reaction_message_id')).toEqual(messageId(draft, wrapper));
  });
});

test('6/PAYLOADS: the edit follows from its example, and names the greeting', () => {
  const edit = draft.examples('EditMessage')[0]!;
  expect(edit.message_id).toBe(`0x${bytesToHex(draft.bytes('chat_message_id'))}`);
  expect(draft.bytes('edit_wrapper')).toEqual(wrap(draft, 'EDIT_MESSAGE', draft.encode('EditMessage', edit)));
});
