#pragma once

#include "models/api/channel.h"
#include <memory>

namespace meshdeck::remote {

/// A service on another machine, and how to trust it: by a pin, by these authorities, or else by the system's.
struct Target {
    QString address;
    QString token;
    QString pin;
    QByteArray authorities;

    /// From what the operator has given. Without a file, the token comes from `MESHDECK_TOKEN`, and may be empty.
    static Result<Target> from(const QString& address, const QString& tokenFile, const QString& pin,
                               const QString& authorityFile);
};

/// In lower case, from hex with or without colons, also as `openssl x509 -fingerprint -sha256` prints it.
Result<QString> parsePin(const QString& text);

/// Returns at once. Frames wait until the service is trusted and has taken the token; otherwise it closes and says why.
std::unique_ptr<api::Channel> connectTo(const Target& target);

} // namespace meshdeck::remote
