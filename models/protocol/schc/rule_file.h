#pragma once

#include "models/protocol/schc/rule.h"

namespace meshdeck::schc {

/// Reads OpenSCHC's JSON, or RFC 9363's JSON or XML. An error names the line and column, or the rule and entry.
Result<RuleSet> readRules(const QByteArray& content);
Result<RuleSet> readRuleFile(const QString& path);

/// Fails if the set has fragmentation rules or unusable ones, and is from the other dialect, since those are not
/// translated.
Result<QByteArray> writeRules(const RuleSet& set, Dialect dialect);

} // namespace meshdeck::schc
