#pragma once

#include "models/protocol/coap/message.h"

namespace meshdeck::coap {

enum class OptionFormat { Opaque, Number, Text };

struct OptionName {
    OptionNumber number;
    const char* name;
    OptionFormat format;
};

/// The registered options that Meshdeck knows, by number.
std::span<const OptionName> optionNames();
/// Null for any other.
const OptionName* nameOf(OptionNumber number);

/// `CON`, `NON`, `ACK` or `RST`.
QString typeName(Type type);
/// `POST` or `2.04`.
QString shortCode(Code code);
/// From either of those forms, or `0.02`.
std::optional<Code> codeNamed(const QString& name);

} // namespace meshdeck::coap
