#include "models/api/phrases.h"

#include "models/base/text.h"

namespace meshdeck::api {
namespace {

meshdeck::Phrase fromMessage(const Phrase& message)
{
    meshdeck::Phrase phrase{message.pattern(), message.has_plural() ? static_cast<int>(message.plural()) : -1};
    for (const Phrase::Value& value : message.values()) {
        if (value.has_count())
            phrase.values.emplace_back(meshdeck::Phrase::Count{value.count()});
        else if (value.has_time_ms())
            phrase.values.emplace_back(fromUnixMillis(value.time_ms()));
        else if (value.has_inner())
            phrase.values.emplace_back(std::make_shared<const meshdeck::Phrase>(fromMessage(value.inner())));
        else
            phrase.values.emplace_back(toText(value.text()));
    }
    return phrase;
}

} // namespace

Phrase toMessage(const meshdeck::Phrase& phrase)
{
    Phrase message;
    message.set_pattern(phrase.pattern);
    if (phrase.plural >= 0)
        message.set_plural(static_cast<std::uint32_t>(phrase.plural));
    for (const meshdeck::Phrase::Value& content : phrase.values) {
        Phrase::Value& value = *message.add_values();
        if (const auto* count = std::get_if<meshdeck::Phrase::Count>(&content))
            value.set_count(count->number);
        else if (const auto* time = std::get_if<Instant>(&content))
            value.set_time_ms(unixMillis(*time));
        else if (const auto* inner = std::get_if<std::shared_ptr<const meshdeck::Phrase>>(&content))
            *value.mutable_inner() = toMessage(**inner);
        else
            value.set_text(std::get<QString>(content).toStdString());
    }
    return message;
}

QString toString(const Phrase& message)
{
    return fromMessage(message).toString();
}

} // namespace meshdeck::api
