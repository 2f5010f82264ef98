#pragma once

#include "models/base/time.h"

#include <QStringList>

#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace meshdeck {

/// Words that are not yet in a language: a pattern and its values. They can be stored or sent, and each reader sees
/// them in their own language. Write `Text::phrase("%1 has rebooted.").arg(name)`, as one would with `Text::tr`.
struct Phrase {
    /// A number that is shown with the reader's digit groups.
    struct Count {
        std::uint64_t number = 0;
    };
    using Value = std::variant<QString, Count, Instant, std::shared_ptr<const Phrase>>;

    std::string pattern; ///< In English, which is also the key of its translations. %1 stands for the first value.
    int plural = -1;     ///< What %n stands for, if the pattern has one.
    std::vector<Value> values;

    /// For text that has no translation, such as a name.
    [[nodiscard]] static Phrase verbatim(const QString& text);
    /// A phrase has at most nine values, so this takes at most nine parts.
    [[nodiscard]] static Phrase join(const std::vector<Phrase>& parts, const std::string& separator);

    /// Each value is text, a number, a `Count`, an `Instant` or another phrase.
    template <typename... Values>
    [[nodiscard]] Phrase arg(const Values&... more) const
    {
        Phrase filled = *this;
        (filled.append(more), ...);
        return filled;
    }

    [[nodiscard]] bool isEmpty() const { return pattern.empty(); }
    /// In this program's language. A `%2` inside a value stays as it is.
    [[nodiscard]] QString toString() const;

private:
    void append(const QString& text);
    void append(const Phrase& phrase);
    void append(Count count);
    void append(Instant time);
    template <typename Number>
        requires std::is_arithmetic_v<Number>
    void append(Number number)
    {
        append(QString::number(number));
    }
};

/// The fixed words of a pattern in each language that the program has, without the markers of its values.
[[nodiscard]] QStringList translationsOf(const std::string& pattern);

} // namespace meshdeck
