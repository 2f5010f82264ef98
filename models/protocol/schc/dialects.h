#pragma once

#include "models/protocol/schc/rule.h"

#include <QJsonArray>

namespace meshdeck::schc {

/// What the two formats of rule files have in common. Only `rule_file.cpp` and they use this.

/// Takes the members of an object one by one, in any letter case. The rest is kept.
struct Members {
    QJsonObject rest;

    /// Undefined if it is absent.
    QJsonValue take(const QString& key);
    /// A whole number up to `most`, which may be in quotes.
    Result<qint64> number(const QString& key, qint64 most, std::optional<qint64> otherwise = {});
    /// The position of its value among the names, with or without YANG's module and `prefix`.
    Result<int> choice(const QString& key, const QStringList& names, const QString& prefix = {},
                       std::optional<int> otherwise = {});
    /// It is `NotFound` if the name is unknown.
    Result<Field> field(const QString& key);
    Result<Length> length(const QString& key, Field field);
    /// Gives the rule its entries, with `read` for each; or makes it unusable, and leaves them. An error names the
    /// entry.
    Result<Rule> withEntries(Rule rule, const QString& key, Result<Entry> (*read)(Members&));
};

/// Members in the order in which people read them, on one line.
QString objectLine(const std::vector<std::pair<QString, QJsonValue>>& members, const QJsonObject& extra);
/// Puts a list, with each item on its own lines, at the end of such a line.
QString withList(const QString& object, const QString& key, const QStringList& items, int depth);

namespace openschc {
Result<Rule> readRule(Members& members);
QString writeRule(const Rule& rule);
} // namespace openschc

namespace rfc9363 {
Result<Rule> readRule(Members& members);
Result<QString> writeRule(const Rule& rule);
} // namespace rfc9363

} // namespace meshdeck::schc
