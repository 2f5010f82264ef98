#pragma once

#include "models/traffic/dissection.h"

namespace meshdeck::traffic {

/// The rows for a message's payload, which begins at `offset`.
void addPayloadRows(std::vector<FieldRow>& rows, const Record& record, const coap::Message& message, std::size_t offset,
                    const Keys& keys);

/// The verdict on a CSMP payload's signature, at the packet's time: a word for programs, and a sentence.
std::pair<QString, QString> verdictOn(const Record& record, ByteView payload, const Keys& keys);

} // namespace meshdeck::traffic
