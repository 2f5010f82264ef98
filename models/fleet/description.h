#pragma once

#include "models/base/compact_text.h"
#include "models/base/interned.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace meshdeck::fleet {

struct Position {
    double lat = 0;
    double lng = 0;

    bool operator==(const Position&) const = default;
};

/// What an inventory file says about a device, besides its name and labels.
struct Details {
    QString deviceType;
    QString function;
    std::optional<Position> position;
    std::vector<std::pair<QString, QString>> properties; ///< By name.

    bool operator==(const Details&) const = default;
};

/// All that the operator says about a device, packed and shared by its copies. Texts are given as UTF-8, so that a
/// search through the fleet allocates nothing.
class Description {
public:
    Description() = default;
    explicit Description(const QString& name, const QStringList& labels = {}, const Details& details = {});
    Description(std::string_view name, const Interned<QStringList>& labels);

    [[nodiscard]] std::string_view name() const { return textAt(0); }
    [[nodiscard]] std::string_view deviceType() const { return textAt(1); }
    [[nodiscard]] std::string_view function() const { return textAt(2); }
    [[nodiscard]] const Interned<QStringList>& labels() const { return packed().labels; }
    [[nodiscard]] std::optional<Position> position() const;
    [[nodiscard]] Details details() const;

    /// Whether `test` is true of a property's name and value.
    template <typename Test>
    [[nodiscard]] bool anyProperty(const Test& test) const
    {
        for (std::string_view rest = textsFrom(3); !rest.empty();) {
            const std::string_view name = takeText(rest);
            if (test(name, takeText(rest)))
                return true;
        }
        return false;
    }

private:
    struct Packed : QSharedData {
        Interned<QStringList> labels;
        Position position{qQNaN(), qQNaN()};
        /// The name, the type, the function, and the name and value of each property, between separators.
        CompactText texts;
    };
    static constexpr char separator = '\xFF'; ///< It is never a part of UTF-8.

    static std::string_view takeText(std::string_view& texts)
    {
        const std::string_view text = texts.substr(0, texts.find(separator));
        texts.remove_prefix(std::min(text.size() + 1, texts.size()));
        return text;
    }
    [[nodiscard]] const Packed& packed() const
    {
        static const Packed none;
        return m_packed ? *m_packed : none;
    }
    [[nodiscard]] std::string_view textsFrom(int index) const
    {
        std::string_view texts = m_packed ? m_packed->texts.utf8() : std::string_view();
        for (; index > 0 && !texts.empty(); --index)
            takeText(texts);
        return texts;
    }
    [[nodiscard]] std::string_view textAt(int index) const
    {
        std::string_view texts = textsFrom(index);
        return takeText(texts);
    }

    QExplicitlySharedDataPointer<Packed> m_packed; ///< Null if nothing has been said.
};

} // namespace meshdeck::fleet
