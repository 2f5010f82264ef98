#pragma once

#include <QLoggingCategory>

/// The service's log; see "The log" in docs/deployment.md. Until `startLog` is called, only warnings are shown.
namespace meshdeck::net {

Q_DECLARE_LOGGING_CATEGORY(serviceLog)
Q_DECLARE_LOGGING_CATEGORY(clusterLog)
Q_DECLARE_LOGGING_CATEGORY(storeLog)
Q_DECLARE_LOGGING_CATEGORY(accessLog)
Q_DECLARE_LOGGING_CATEGORY(rolloutLog)

/// From now on each message from `info` up is one line on the standard error.
void startLog();

} // namespace meshdeck::net
