#pragma once

#include "models/api/watch.pb.h"
#include "models/base/eui64.h"
#include "models/base/phrase.h"

namespace meshdeck::events {

/// An empty value is one that is not set.
struct ValueChange {
    QString name;
    QString before;
    QString after;
};

/// A device that an operator has acted on.
struct AuditedDevice {
    Eui64 eid;
    std::vector<ValueChange> changes;
};

/// A record of the audit trail. `subject` is the request's full name.
[[nodiscard]] api::Event actionOf(const Phrase& text, const QString& user, const std::string& subject, Instant now);
void addChanges(api::Event& action, const std::vector<ValueChange>& changes);

} // namespace meshdeck::events
