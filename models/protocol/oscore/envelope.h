#pragma once

#include "models/protocol/coap/message.h"

/// Which parts of a message are encrypted, and which travel in the open (§4).
namespace meshdeck::oscore {

/// The code, the inner options and the payload (§5.3).
Result<Bytes> plaintextOf(const coap::Message& message);
/// What a proxy sees, as yet without the OSCORE option and the ciphertext.
coap::Message envelopeOf(const coap::Message& message);
/// The message as it was before it was protected. Outer options that anyone could have added are left out.
Result<coap::Message> restore(const coap::Message& envelope, ByteView plaintext);

} // namespace meshdeck::oscore
