#pragma once

#include "models/protocol/schc/codec.h"

namespace meshdeck::test {

/// A rule in OpenSCHC's JSON. The ID is such as `5/8`, and an entry is `field way value operator [length]`: the value
/// is JSON or `-`, a field may end in `#position`, and the action is the usual one for the operator.
QString ruleJson(const QString& id, const QStringList& entries);
QString uncompressedJson(const QString& id);
QByteArray ruleFile(const QStringList& rules);
schc::Codec codecOf(const QStringList& rules);

} // namespace meshdeck::test
