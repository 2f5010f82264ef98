#pragma once

#include "models/base/result.h"
#include <QSslConfiguration>

namespace meshdeck::remote {

/// The service's certificate chain and key. If neither file exists, it makes a self-signed pair first.
Result<QSslConfiguration> loadOrMakeIdentity(const QString& certificateFile, const QString& keyFile);

/// Its SHA-256 in lower-case hex.
QString pinOf(const QSslCertificate& certificate);

} // namespace meshdeck::remote
