#pragma once

#include "models/base/phrase.h"
#include "models/protocol/coap/message.h"

#include <functional>

namespace meshdeck::settings {

struct Choice {
    QString value;
    Phrase label;
};

/// How a setting's value is written as text, and read from it.
template <typename T>
struct ValueType {
    QString accepts; ///< Its form and range, in no language: `16..4096`, `HOST:PORT|off`.
    std::function<QString(const T&)> format;
    std::function<Result<T>(const QString&)> parse;
    std::vector<Choice> choices; ///< Empty unless only these values exist.
};

/// Empty text does too.
[[nodiscard]] bool meansOff(const QString& text);
[[nodiscard]] QString orOff(const QString& text);

[[nodiscard]] ValueType<int> wholeNumber(int least, int most);
/// A bare number is seconds. If `least` is 0, it can be `off`.
[[nodiscard]] ValueType<Seconds> wholeSeconds(Seconds least, Seconds most);
[[nodiscard]] ValueType<bool> onOrOff();
/// The value is the text as it was given. Off is empty.
[[nodiscard]] ValueType<QString> address();
[[nodiscard]] ValueType<QString> addressOrOff();
/// The low bits of an option's number are its properties (RFC 7252 §5.4.6). Those under the mask must be as in `usual`.
[[nodiscard]] ValueType<coap::OptionNumber> optionNumber(coap::OptionNumber usual, unsigned mask, const Phrase& kind);

template <typename T>
[[nodiscard]] ValueType<T> eitherOf(const T& first, const Choice& firstName, const T& second, const Choice& secondName)
{
    const auto format = [=](const T& value) { return value == first ? firstName.value : secondName.value; };
    const auto parse = [=](const QString& text) -> Result<T> {
        if (text.compare(firstName.value, Qt::CaseInsensitive) == 0)
            return first;
        if (text.compare(secondName.value, Qt::CaseInsensitive) == 0)
            return second;
        return fail(Text::tr("“%1” is neither %2 nor %3.").arg(text, firstName.value, secondName.value));
    };
    return {firstName.value + '|' + secondName.value, format, parse, {firstName, secondName}};
}

} // namespace meshdeck::settings
