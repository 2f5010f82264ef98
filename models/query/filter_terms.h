#pragma once

#include "models/base/result.h"

#include <QStringList>

#include <vector>

namespace meshdeck::query {

constexpr qsizetype maxFilterLength = 4096;

enum class Comparison { Matches, Equal, Less, LessOrEqual, Greater, GreaterOrEqual };

/// One term of a filter, before its field and values are given meaning: `-state:down,registering`.
struct Term {
    bool negated = false;
    QString field; ///< Empty for a bare word.
    Comparison comparison = Comparison::Matches;
    QStringList values;
    QString text; ///< As written, for messages.
};

/// Splits a filter at spaces. Double quotes protect spaces, commas and operators; `""` inside them is one quote.
[[nodiscard]] Result<std::vector<Term>> splitFilter(const QString& text);

} // namespace meshdeck::query
